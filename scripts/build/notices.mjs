import { readdirSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { root } from '../source-aliases.mjs'

function notice(folder) {
  const read = (file) => readFileSync(resolve(folder, file), 'utf8')
  const { name, version, license } = JSON.parse(read('package.json'))
  const file = readdirSync(folder).find((each) => /^licen[cs]e/i.test(each))
  return `## ${name} ${version}\n\n${file ? read(file).trim() : `${license} licence.`}\n`
}

/** Its code is copied by a generator, and not by the bundler. */
const PRISM = resolve(root, 'node_modules/prismjs')

/** The licences of Prism, and of the packages in these folders. */
export const notices = (folders) =>
  [
    '# Third-party notices\n\nThis folder holds code from these packages.\n',
    ...[...new Set([PRISM, ...folders])].map(notice),
  ].join('\n')
