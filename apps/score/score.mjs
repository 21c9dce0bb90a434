// How often bold, italic and strikethrough render as meant, on random selections in real READMEs.
import { resolve } from 'node:path'
import { isDeepStrictEqual, parseArgs } from 'node:util'
import { build } from 'vite'
import { expected, meaning, read } from '../../packages/core/src/testing/judge.js'
import { KINDS, pickSelection, readmes, seeded } from '../../packages/core/src/testing/samples.js'
import { sourceAliases } from '../../scripts/source-aliases.mjs'
import { launchChromium } from '../e2e/rig/launch-chromium.js'

const { values: flags } = parseArgs({
  options: {
    count: { type: 'string', default: '2000' },
    seed: { type: 'string', default: '1' },
    misses: { type: 'boolean' },
  },
})
const FORMATS = ['bold', 'italic', 'strikethrough']
const kinds = Object.keys(KINDS)
const count = Number(flags.count)
if (!(count >= kinds.length))
  throw new Error(`--count needs a number from 4 up, not ${flags.count}.`)

const [{ output }] = await build({
  configFile: false,
  logLevel: 'error',
  resolve: { alias: sourceAliases },
  define: { 'process.env.NODE_ENV': '"production"' },
  build: {
    write: false,
    lib: { entry: resolve(import.meta.dirname, 'editors.js'), formats: ['iife'], name: 'editors' },
  },
})
const browser = await launchChromium()
const page = await browser.newPage()
await page.addScriptTag({ content: output[0].code })

const random = seeded(Number(flags.seed))
const sources = readmes(1000, 12_000)
const tags = (text) => text.match(/<(strong|em|del)>/g)?.length ?? 0
const totals = kinds.map(() => 0)
const hits = {}
let asHtml = 0

for (let done = 0; done < count;) {
  const source = sources[random(sources.length)]
  const before = read(source)
  const kind = done % kinds.length
  const range = pickSelection(before, kinds[kind], random)
  if (!range) continue
  const format = FORMATS[done++ % FORMATS.length]
  const meant = expected(before, range, format)
  totals[kind]++
  const results = await page.evaluate((job) => window.formatInEach(job), { source, range, format })
  for (const [name, result] of results) {
    const right = isDeepStrictEqual(meaning(read(result)), meant)
    // Not every renderer allows HTML, so a result that needs it counts as a miss.
    const html = tags(result) > tags(source)
    ;(hits[name] ??= kinds.map(() => 0))[kind] += right && !html ? 1 : 0
    if (name !== 'mdinput' || (right && !html)) continue
    if (right) asHtml++
    const near = (text) => text.slice(Math.max(0, range.from - 30), range.to + 50)
    if (flags.misses)
      console.log([format, source.slice(range.from, range.to), near(source), near(result)])
  }
}
await browser.close()

const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`
console.log(`${count} selections from ${sources.length} READMEs, seed ${flags.seed}\n`)
console.log(`| | all | ${kinds.join(' | ')} |\n|${'---|'.repeat(kinds.length + 2)}`)
for (const [name, row] of Object.entries(hits)) {
  const all = percent(
    row.reduce((a, b) => a + b),
    count,
  )
  console.log(
    `| ${name} | ${all} | ${row.map((n, kind) => percent(n, totals[kind])).join(' | ')} |`,
  )
}
console.log(`\nOf mdinput's misses, ${asHtml} render as meant through an HTML tag.`)
