import { DOCUMENTS } from '../documents.mjs'
import { ACTIONS, withLists } from '../rig/actions.mjs'
import { mount, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'
import { timeAction } from './keys.mjs'

const COUNT = 1000
const KEYS = { letter: 'A letter', enter: ACTIONS.enter.title, bold: ACTIONS.bold.title }

/** Marks words that are spread evenly over the text. */
const track = (page) =>
  page.evaluate((count) => {
    const words = [...window.bench.text().matchAll(/\w+/g)]
    for (let index = 0; index < count; index++) {
      const { 0: word, index: from } = words[Math.floor((index * words.length) / count)]
      window.bench.editor().track(from, from + word.length, { className: 'md-match' })
    }
  }, COUNT)

/** Keys with 1,000 tracked ranges, each with a class, against the same keys with none. */
export async function ranges(lab, flags) {
  const fields = ['mdinput', 'mdlive'].filter(flags.wanted)
  const sizes = flags.sizes ?? ['10k', '100k']
  const plan = { subjects: fields.flatMap((name) => [name, `${name}-ranges`]), sizes, seconds: 240 }
  const time = await takeTurns(lab, flags, plan, async (page, given, profile, subject) => {
    const document = withLists(given)
    await mount(page, document.text)
    if (subject.endsWith('-ranges')) await track(page)
    return {
      letter: (await typeWords(page, document, flags.keys, profile)).key,
      enter: await timeAction(page, document, ACTIONS.enter, profile),
      bold: await timeAction(page, document, ACTIONS.bold, profile),
    }
  })

  const rows = fields.flatMap((field) => Object.keys(KEYS).map((key) => [field, key]))
  const titleOf = ([field, key]) => `${KEYS[key]} in ${SUBJECTS[field].title}`
  const marked = ([field, key], size) => time(`${field}-ranges`, size, key)
  const multiple = (row, size) => ratio(marked(row, size), time(row[0], size, row[1]))
  printTable(
    `Keys with ${COUNT} tracked ranges`,
    'Median milliseconds (multiple of the same key with none).',
    ['Key', ...sizes.map((size) => DOCUMENTS[size].title)],
    rows.map((row) => [
      titleOf(row),
      ...sizes.map((size) => `${ms(marked(row, size).median)} (${times(multiple(row, size))})`),
    ]),
  )
  return rows.flatMap((row) =>
    sizes.flatMap((size) =>
      atMost(`${titleOf(row)} with ranges, ${DOCUMENTS[size].title}`, multiple(row, size), 1.2),
    ),
  )
}
