import { mount, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'

const ROWS = 20
const WIDTHS = [3, 30]

/** A table with the caret in the second cell of a row that is in sight. */
function tableOf(columns) {
  const row = (cell) => `| ${Array.from({ length: columns }, (_, at) => cell(at)).join(' | ')} |`
  const body = Array.from({ length: ROWS }, (_, index) => row((at) => `item ${index}.${at}`))
  const text = [row((at) => `Column ${at}`), row(() => '---'), ...body].join('\n')
  return { text, caret: text.indexOf('item 5.1') + 'item 5.1'.length }
}

/** A letter in a wide table of MdLive, against one in a narrow table. */
export async function tables(lab, flags) {
  const plan = { subjects: ['mdlive'], sizes: ['10k'], seconds: 120 }
  const time = await takeTurns(lab, flags, plan, async (page, _, profile) => {
    const samples = {}
    for (const columns of WIDTHS) {
      const document = tableOf(columns)
      await page.reload()
      await page.waitForFunction(() => window.bench)
      await mount(page, document.text)
      const own = (title, work) => profile(`${title}, ${columns} columns`, work)
      samples[columns] = (await typeWords(page, document, flags.keys, own)).key
    }
    return samples
  })
  const [narrow, wide] = WIDTHS.map((columns) => time('mdlive', '10k', columns))
  printTable(
    'A letter in a table of MdLive',
    `Median milliseconds, with ${ROWS} rows.`,
    [...WIDTHS.map((columns) => `${columns} columns`), 'Multiple'],
    [[ms(narrow.median), ms(wide.median), times(ratio(wide, narrow))]],
  )
  return atMost('A letter in 30 columns, against 3', ratio(wide, narrow), 2)
}
