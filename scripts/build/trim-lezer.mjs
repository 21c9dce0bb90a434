import { readFileSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseAst } from 'vite'
import { root } from '../source-aliases.mjs'
import { shortNames } from './short-names.mjs'
import { unusedMethods } from './unused-methods.mjs'

const LEZER = /@lezer[\\/](common|markdown)[\\/]dist[\\/]index\.js$/

const read = (...path) => readFileSync(resolve(root, ...path), 'utf8')

/** The packages that are handed Lezer's trees. */
const ownCode = () =>
  ['core', 'react', 'editor'].flatMap((name) =>
    readdirSync(resolve(root, 'packages', name, 'src'), { recursive: true })
      .filter((file) => /(?<!\.test|\.stories)\.tsx?$/.test(file))
      .map((file) => read('packages', name, 'src', file)),
  )

/** Its table of styles serves only CodeMirror's colouring. */
const withoutStyles = (code) => code.replace(/= styleTags\(\{[^]*?\}\);/, '= styleTags();')

/** TypeScript spells out each name of an enum twice, and again at every use. */
function withInlineTypes(code) {
  const members = /Type\[Type\["(\w+)"\] = (\d+)\] = "\w+";/g
  const ids = new Map([...code.matchAll(members)].map(([, name, id]) => [name, id]))
  return code
    .replace(members, 'Type[$2] = "$1";')
    .replace(/(?<![\w.])Type\.(\w+)/g, (use, name) => ids.get(name) ?? use)
}

const edited = (code, edits) =>
  edits
    .toSorted((a, b) => b.start - a.start)
    .reduce((code, { start, end, text }) => code.slice(0, start) + text + code.slice(end), code)

/** Lezer is a third of the first load. This takes out what tree shaking cannot. */
export function trimLezer() {
  const names = ['common', 'markdown']
  const kept = new Set(ownCode().flatMap((code) => code.match(/\w+/g) ?? []))
  const rewrite = (files, step) =>
    step(
      files.map((code) => parseAst(code)),
      kept,
    ).map((edits, index) => edited(files[index], edits))
  const originals = names.map((name) => read('node_modules/@lezer', name, 'dist/index.js'))
  const trimmed = [unusedMethods, shortNames]
    .reduce(rewrite, originals)
    .map(withoutStyles)
    .map(withInlineTypes)
  return {
    name: 'trim-lezer',
    resolveId: {
      order: 'pre',
      filter: { id: /^@lezer\/highlight$/ },
      handler: () => resolve(import.meta.dirname, 'no-style-tags.js'),
    },
    load: {
      filter: { id: LEZER },
      handler: (id) => trimmed[names.indexOf(LEZER.exec(id)[1])],
    },
  }
}
