import { relative, resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { OVERLAY, firstLoad } from './size/first-load.mjs'
import { root } from './source-aliases.mjs'

const LIMIT = 50_000

const { values: flags } = parseArgs({ options: { modules: { type: 'boolean' } } })

const measure = (app, andThen) =>
  firstLoad(resolve(import.meta.dirname, `size/${app}.js`), { andThen })
const field = await measure('field')
const coloured = await measure('field', OVERLAY)
const wholeHook = await measure('hook', /./)
const hook = await measure('hook')
const preview = await measure('preview')

const has = (pattern) => (app) => app.modules.some(({ id }) => pattern.test(id))
const hasPrism = has(/generated\/prism/)
const hasUnified = has(/node_modules\/(unified|micromark|remark|rehype|[mh]ast|mdast|unist|vfile)/)
const hasIcons = (app) => app.code.includes('viewBox')

// Each absence is paired with a presence, so that renaming a file cannot blind the check.
const rules = {
  [`MdInput is at most ${LIMIT} bytes`]: field.gzipped <= LIMIT,
  'Prism comes with MdInput, and never with the hook': hasPrism(coloured) && !hasPrism(wholeHook),
  'Icons come with MdInput, not with the hook': hasIcons(field) && !hasIcons(hook),
  'unified comes with MdPreview only': hasUnified(preview) && ![coloured, hook].some(hasUnified),
}

if (flags.modules) {
  console.log('Modules in the first load of MdInput, in bytes before minifying:')
  for (const { id, bytes } of field.modules.toSorted((a, b) => b.bytes - a.bytes)) {
    console.log(String(bytes).padStart(8), relative(root, id))
  }
}

console.log('Gzipped JavaScript in the first load, React aside:')
for (const [name, app] of Object.entries({
  MdInput: field,
  'MdInput with its overlay': coloured,
  useMdInput: hook,
  MdPreview: preview,
})) {
  console.log(`  ${name.padEnd(24)} ${String(app.gzipped).padStart(7)} bytes`)
}
for (const [rule, holds] of Object.entries(rules)) console.log(holds ? 'ok    ' : 'FAILED', rule)
if (!Object.values(rules).every(Boolean)) process.exitCode = 1
