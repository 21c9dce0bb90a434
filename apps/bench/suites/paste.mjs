import { mount, placeCaret } from '../rig/keyboard.mjs'
import { profiler } from '../rig/profile.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio, summarize } from '../rig/statistics.mjs'

const [FEW, MANY] = [2000, 20_000]
const COLUMNS = 10
const STYLE = 'style="font-size:11pt;font-family:Arial,sans-serif;color:#000000;font-weight:400"'

const range = (length, each) => Array.from({ length }, (_, index) => each(index))

/** Each has `n` and its last number near its end. */
const CLIPBOARDS = {
  cells(count) {
    const rows = range(count / COLUMNS, (row) =>
      range(
        COLUMNS,
        (at) => `${['Early peas,', '1,250.00', '2026-03-01'][at % 3]} n${row * COLUMNS + at}`,
      ),
    )
    // Turndown leaves a table as HTML unless it has header cells.
    const row = (cells, index) =>
      cells.map((cell) => (index ? `<td ${STYLE}>${cell}</td>` : `<th>${cell}</th>`)).join('')
    return {
      html: `<table><tr>${rows.map(row).join('</tr><tr>')}</tr></table>`,
      text: rows.map((cells) => cells.join('\t')).join('\n'),
    }
  },
  paragraphs: (count) => ({
    html: range(
      count,
      (index) =>
        `<p ${STYLE}>Sow the <b>early peas</b> by <a href="https://example.com/${index}">the guide</a>, ` +
        `and <i>water</i> them well in row n${index}.</p>`,
    ).join(''),
    text: range(
      count,
      (index) => `Sow the early peas by the guide, and water them well in row n${index}.`,
    ).join('\n\n'),
  }),
}

/** The first conversion in a page is the one that a writer waits for, so none is warmed up. */
const convert = (lab, name, clipboard, count, profiled) =>
  lab.withPage('converters', async (page) => {
    await page.evaluate((clipboard) => void (window.clipboard = clipboard), clipboard)
    const { time, markdown } = await profiler(
      page,
      name,
      profiled,
    )('conversion', () =>
      page.evaluate((name) => window.timeConversion(name, window.clipboard), name),
    )
    if (!markdown.includes(`n${count - 1}`) || !/\*\*|\|/.test(markdown))
      throw new Error(`${name} did not convert: ${markdown}`)
    return time
  })

/** From the paste event to the frame that shows it, with the converter's download. */
const pasteWhole = (lab, clipboard) =>
  lab.withPage('mdinput', async (page) => {
    await mount(page, '# Notes\n\n')
    await placeCaret(page, 9)
    return page.evaluate(async ({ html, text }) => {
      const clipboardData = new DataTransfer()
      clipboardData.setData('text/html', html)
      clipboardData.setData('text/plain', text)
      const start = performance.now()
      document.activeElement.dispatchEvent(
        new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }),
      )
      while (window.bench.text().length < 100) await window.bench.pause(1)
      await new Promise((done) => requestAnimationFrame(() => setTimeout(done)))
      return performance.now() - start
    }, clipboard)
  })

export async function paste(lab, flags) {
  const rows = []
  const targets = []
  for (const [kind, make] of Object.entries(CLIPBOARDS)) {
    const ours = {}
    for (const count of [FEW, MANY]) {
      const clipboard = make(count)
      const samples = { mdinput: [], turndown: [], whole: [] }
      for (let round = 0; round < flags.rounds; round++) {
        // Turndown takes many seconds over the larger.
        const names = count === FEW || round < 2 ? ['mdinput', 'turndown'] : ['mdinput']
        for (const name of round % 2 ? names.reverse() : names)
          samples[name].push(await convert(lab, name, clipboard, count, flags.profile && !round))
        samples.whole.push(await pasteWhole(lab, clipboard))
      }
      const [mdinput, turndown, whole] = Object.values(samples).map(summarize)
      ours[count] = mdinput
      const title = `${count.toLocaleString('en')} ${kind}`
      rows.push([title, timeCell(turndown), timeCell(mdinput, turndown), timeCell(whole)])
      if (count === FEW)
        targets.push(
          ...atMost(`Converting ${title}, against turndown`, ratio(mdinput, turndown), 1),
        )
    }
    const growth = ratio(ours[MANY], ours[FEW])
    targets.push(...atMost(`Converting ten times the ${kind}`, growth, 12))
  }
  printTable(
    'A rich paste',
    'Milliseconds in a fresh page: median / p95 (multiple of turndown).',
    ['Clipboard', 'turndown', 'Our converter', 'The whole paste in MdInput'],
    rows,
  )
  return targets
}
