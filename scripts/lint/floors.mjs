import { basename, dirname, relative, resolve, sep } from 'node:path'
import { root } from '../source-aliases.mjs'
import { filesImportedBy, importsIn } from './imports.mjs'

/** From the top down. A package imports only from the floors below its own. */
const FLOORS = [
  ['element', 'locales'],
  ['live', 'yjs', 'extensions'],
  ['editor'],
  ['react'],
  ['features'],
  ['ui', 'textarea', 'preview'],
  ['field'],
  ['core', 'highlight', 'dom'],
  ['text'],
]

/** Lower floors that a package still has to do without. */
const BANNED = {
  features: ['textarea', 'preview'],
  field: ['core', 'dom', 'highlight'],
  textarea: ['core'],
  ui: ['core'],
  preview: ['field'],
  react: ['preview'],
}

const WITHOUT_REACT = ['textarea', 'field', 'core', 'highlight', 'dom', 'text']

const floorOf = (name) => FLOORS.findIndex((floor) => floor.includes(name))

/** `packages/features/src/find/search.ts` is in the package `features` and the folder `find`. */
function placeOf(file) {
  const [top, name, , folder] = relative(root, file).split(sep)
  return { top, name, folder }
}

function faultOf(path, { name: imported }) {
  const own = placeOf(path)
  if (floorOf(own.name) < 0) return `Give ${own.name} a floor in scripts/lint/floors.mjs.`
  if (imported.endsWith('.css'))
    return 'JavaScript never imports CSS: add it to packages/styles.css.'
  if (/^react($|[-/])/.test(imported) && WITHOUT_REACT.includes(own.name))
    return `${own.name} runs without React.`
  // They show that the public API is enough.
  const isExtension = own.name === 'extensions'
  if (isExtension && imported.startsWith('@mdinput/'))
    return 'An extension imports only public entries, such as mdinput and mdinput/core.'
  if (/^mdinput($|\/)/.test(imported) && !isExtension) return 'Import a sibling as @mdinput/name.'
  if (imported.startsWith('@mdinput/')) {
    const other = imported.slice('@mdinput/'.length)
    const allowed = floorOf(other) > floorOf(own.name) && !BANNED[own.name]?.includes(other)
    return allowed ? undefined : `${own.name} may not import ${other}.`
  }
  if (!imported.startsWith('.')) return undefined
  const other = placeOf(resolve(dirname(path), imported))
  if (other.top !== own.top || other.name !== own.name) return 'Import a sibling as @mdinput/name.'
  if (own.name === 'features' && own.folder !== 'index.ts' && other.folder !== own.folder)
    return 'No feature imports another.'
}

/** The files from `file` back to `goal`, if its imports lead there. */
function wayBack(file, goal, seen) {
  if (file === goal) return [file]
  if (seen.has(file)) return undefined
  seen.add(file)
  for (const next of filesImportedBy(file)) {
    const way = wayBack(next, goal, seen)
    if (way) return [file, ...way]
  }
}

function cycleOf(path, { file }) {
  const way = file && wayBack(file, path, new Set())
  return way && `This import leads back here: ${way.map((each) => basename(each)).join(' → ')}.`
}

const appImportOf = (path, { name }) =>
  name.startsWith('.') && placeOf(resolve(dirname(path), name)).top === 'apps'
    ? 'No package imports from apps/.'
    : undefined

const rule = (check) => ({
  create: ({ filename, sourceCode, report }) => ({
    Program() {
      for (const imported of importsIn(filename, sourceCode.text)) {
        const message = check(filename, imported)
        if (message) report({ message, loc: sourceCode.getLocFromIndex(imported.at) })
      }
    },
  }),
})

/** An ESLint plugin. The usual rule against cycles passes over type imports. */
export const floors = {
  rules: { down: rule(faultOf), 'no-cycle': rule(cycleOf), 'no-apps': rule(appImportOf) },
}
