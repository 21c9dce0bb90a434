// How often bold, italic and strikethrough render as meant, on random selections in real READMEs.
import { isDeepStrictEqual } from 'node:util'
import { expected, meaning, read } from '../../packages/core/src/testing/judge.js'
import {
  KINDS,
  pickSelection,
  installedReadmes,
  seeded,
} from '../../packages/core/src/testing/samples.js'
import { launchChromium } from '../e2e/rig/launch-chromium.js'
import { bundle } from './bundle.mjs'

const FORMATS = ['bold', 'italic', 'strikethrough']
const kinds = Object.keys(KINDS)

export async function scoreInline({ count, seed, misses }) {
  const browser = await launchChromium()
  const page = await browser.newPage()
  await page.addScriptTag({ content: await bundle('editors.js', 'iife') })

  const random = seeded(seed)
  const sources = installedReadmes(1000, 12_000)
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
    const results = await page.evaluate((job) => window.formatInEach(job), {
      source,
      range,
      format,
    })
    for (const [name, result] of results) {
      const right = isDeepStrictEqual(meaning(read(result)), meant)
      // Not every renderer allows HTML, so a result that needs it counts as a miss.
      const html = tags(result) > tags(source)
      ;(hits[name] ??= kinds.map(() => 0))[kind] += right && !html ? 1 : 0
      if (name !== 'mdinput' || (right && !html)) continue
      if (right) asHtml++
      const near = (text) => text.slice(Math.max(0, range.from - 30), range.to + 50)
      if (misses)
        console.log([format, source.slice(range.from, range.to), near(source), near(result)])
    }
  }
  await browser.close()

  const percent = (part, whole) => `${((100 * part) / whole).toFixed(1)}%`
  console.log(`${count} selections from ${sources.length} READMEs, seed ${seed}\n`)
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
}
