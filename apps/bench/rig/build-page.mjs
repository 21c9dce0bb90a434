import { existsSync } from 'node:fs'
import { resolve } from 'node:path'
import { build } from 'vite'
import { root, sourceAliases } from '../../../scripts/source-aliases.mjs'

const dist = resolve(root, 'dist')

export const subjectFile = (name) => resolve(import.meta.dirname, `../subjects/${name}.jsx`)

export function aliasesFor({ source }) {
  // The paste converter is no export of the package.
  const converter = (file) => ({ find: '#converter', replacement: resolve(root, file) })
  if (source) return [...sourceAliases, converter('packages/features/src/paste/to-markdown.ts')]
  if (!existsSync(dist)) throw new Error('There is no dist: run `npm run build`, or pass --source.')
  return [
    { find: /^mdinput$/, replacement: `${dist}/index.js` },
    { find: /^mdinput\/([\w/-]+)$/, replacement: `${dist}/$1.js` },
    { find: 'mdinput/styles.css', replacement: `${dist}/styles.css` },
    converter('dist/modules/features/paste/to-markdown.js'),
  ]
}

/** A production build of one subject's page, as a map from file name to content. */
export async function buildPage(name, flags) {
  const { output } = await build({
    configFile: false,
    root: resolve(import.meta.dirname, '../page'),
    base: `/${name}/`,
    logLevel: 'error',
    resolve: {
      alias: [...aliasesFor(flags), { find: '#subject', replacement: subjectFile(name) }],
      dedupe: ['react', 'react-dom'],
    },
    build: { write: false, minify: !flags.source, reportCompressedSize: false },
  })
  return new Map(output.map((each) => [each.fileName, each.code ?? each.source]))
}
