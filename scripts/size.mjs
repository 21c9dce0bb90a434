import { resolve } from 'node:path'
import { parseArgs } from 'node:util'
import { BUDGET, BUDGET_APART, CODE_BUDGET, CODE_TARGET } from './size/budget.mjs'
import { CONVERTER_BUDGET, PREVIEW_BUDGET, TARGET } from './size/budget.mjs'
import {
  EVERY_LAZY_MODULE,
  FOR_COLOURS,
  FOR_JSON,
  FOR_PRISM,
  fetched,
  gzippedSize,
  gzippedTogether,
} from './size/fetched.mjs'
import { split } from './size/split.mjs'

const { values: flags } = parseArgs({
  options: { modules: { type: 'boolean' }, code: { type: 'boolean' } },
})

const splitApp = (name) => split(resolve(import.meta.dirname, `size/${name}.js`))
const [fieldApp, hookApp, previewApp, liveApp, elementApp, pluginApp, codeApp] = await Promise.all(
  ['field', 'hook', 'preview', 'live', 'element', 'plugins', 'code'].map(splitApp),
)

const field = fetched(fieldApp)
const coloured = fetched(fieldApp, FOR_COLOURS)
const converter = fetched(fieldApp, /\/paste\/convert\.js$/).filter(
  (chunk) => !field.includes(chunk),
)
const withPrism = fetched(fieldApp, FOR_PRISM)
const json = fetched(codeApp, FOR_JSON)
const hook = fetched(hookApp)
const wholeHook = fetched(hookApp, EVERY_LAZY_MODULE)
const preview = fetched(previewApp)
const live = fetched(liveApp)
const element = fetched(elementApp)

const modulesOf = (chunks) => chunks.flatMap(({ modules }) => modules)
const has = (pattern) => (chunks) => modulesOf(chunks).some(({ id }) => pattern.test(id))
const hasPrism = has(/generated\/prism/)
const hasUnified = has(/node_modules\/(unified|micromark|remark|rehype|[mh]ast|mdast|unist|vfile)/)
const hasMicromark = has(/node_modules\/micromark(-core-commonmark)?\//)
const hasRenderer = has(
  /preview\/renderer|node_modules\/(unified|mdast-util-to-hast|rehype-sanitize)\//,
)
const hasMarkdown = has(/@lezer|modules\/core\//)
const hasLive = has(/@codemirror|modules\/live\//)
const hasDetector = has(/flourite/)
const hasIcons = (chunks) => chunks.some(({ code }) => code.includes('viewBox'))

// Each absence is paired with a presence, so that renaming a file cannot blind the check.
const rules = {
  [`A coloured comment takes at most ${BUDGET} bytes`]: gzippedTogether(coloured) <= BUDGET,
  [`and at most ${BUDGET_APART} chunk by chunk`]: gzippedSize(coloured) <= BUDGET_APART,
  [`The paste converter comes later, and takes at most ${CONVERTER_BUDGET} bytes`]:
    has(/paste\/to-markdown/)(converter) && gzippedSize(converter) <= CONVERTER_BUDGET,
  'Prism comes with the first code or HTML, and never with the hook':
    hasPrism(withPrism) && ![coloured, wholeHook].some(hasPrism),
  [`CodeInput with JSON colours takes at most ${CODE_BUDGET} bytes`]:
    hasPrism(json) && gzippedSize(json) <= CODE_BUDGET,
  'CodeInput brings no Markdown': hasMarkdown(field) && !hasMarkdown(json),
  'Icons come with MdInput, not with the hook': hasIcons(field) && !hasIcons(hook),
  [`MdPreview takes at most ${PREVIEW_BUDGET} bytes`]: gzippedSize(preview) <= PREVIEW_BUDGET,
  'unified comes with MdPreview only':
    hasUnified(preview) && ![coloured, hook, live, element].some(hasUnified),
  'micromark comes only when a plugin needs it':
    hasMicromark(fetched(previewApp, EVERY_LAZY_MODULE)) && !hasMicromark(preview),
  'Plugins for MdInput bring no renderer':
    hasRenderer(preview) && !hasRenderer(fetched(pluginApp, FOR_COLOURS)),
  'The language detector comes only when it is asked for':
    hasDetector(fetched(previewApp, EVERY_LAZY_MODULE)) &&
    !hasDetector(fetched(previewApp, /\/code\/prism\.js$/)),
  'CodeMirror comes with MdLive and <md-live> only':
    [live, fetched(elementApp, EVERY_LAZY_MODULE)].every(hasLive) &&
    !hasLive(fetched(elementApp, /\/(editor-)?component\.js$/)) &&
    ![fieldApp, previewApp].some((app) => hasLive(fetched(app, EVERY_LAZY_MODULE))),
}

if (flags.modules) {
  console.log('Modules fetched, in minified bytes before gzip:')
  for (const { id, bytes } of modulesOf(flags.code ? json : coloured).toSorted(
    (a, b) => b.bytes - a.bytes,
  )) {
    console.log(String(bytes).padStart(8), id.replace(/^.*node_modules\//, ''))
  }
}

console.log('Gzipped JavaScript, React aside, as one and chunk by chunk:')
for (const [name, chunks] of Object.entries({
  'A coloured comment': coloured,
  'The same with HTML in it': withPrism,
  'MdInput, first load': field,
  'CodeInput, JSON colours': json,
  'The paste converter': converter,
  'useMdInput, first load': hook,
  'MdPreview, first load': preview,
  'MdLive, first load': live,
  '<md-input>, first load': element,
})) {
  const sizes = [gzippedTogether, gzippedSize].map((weigh) => String(weigh(chunks)).padStart(8))
  console.log(`  ${name.padEnd(24)} ${sizes.join('')} bytes`)
}
for (const [name, size, target] of [
  ['a coloured comment', gzippedSize(coloured), TARGET],
  ['CodeInput', gzippedSize(json), CODE_TARGET],
])
  if (size > target)
    console.log(`MISSED The target for ${name} is ${target}: ${size - target} bytes over`)
for (const [rule, holds] of Object.entries(rules)) console.log(holds ? 'ok    ' : 'FAILED', rule)
if (!Object.values(rules).every(Boolean)) process.exitCode = 1
