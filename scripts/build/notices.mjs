import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { root } from '../source-aliases.mjs'
import { BUNDLED } from './bundle.mjs'

function notice(name) {
  const read = (file) => readFileSync(resolve(root, 'node_modules', name, file), 'utf8')
  return `## ${name} ${JSON.parse(read('package.json')).version}\n\n${read('LICENSE').trim()}\n`
}

export const notices = () =>
  [
    '# Third-party notices\n\nThis folder holds code from these packages.\n',
    ...['prismjs', ...BUNDLED].map(notice),
  ].join('\n')
