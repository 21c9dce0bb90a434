import { DOCUMENTS, LISTS, MARKER_LINES } from '../documents.mjs'
import { mount, placeCaret, textOf, timeKey, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'

const MOST_TURNS = 3
/** Of each key in a turn, after one that is not timed. */
const ROUNDS = 4

const LINE_KEYS = { letter: 'A letter', marker: 'A marker', backspace: 'Backspace' }
const LINE_LIMIT = 3

const CHORD = 'ControlOrMeta+Shift+'
/** Those that are `whole` act on a selection of all the list. */
const LIST_KEYS = [
  { title: 'Bullet list', key: `${CHORD}Digit8`, whole: true },
  { title: 'Ordered list', key: `${CHORD}Digit7`, whole: true },
  { title: 'Quote', key: `${CHORD}Period`, whole: true },
  { title: 'Heading', key: `${CHORD}Digit1`, whole: true },
  { title: 'Code block', key: `${CHORD}Digit2`, whole: true },
  { title: 'Enter', key: 'Enter' },
  { title: 'Tab', key: 'Tab' },
]
/** "About ten times". A cost that grew with the square of the length would be a hundred. */
const LIST_LIMIT = 15

async function repeat(title, profile, round) {
  await round()
  return profile(title, async () => {
    const samples = []
    while (samples.length < ROUNDS) samples.push(await round())
    return samples
  })
}

async function markerLines(lab, flags, sizes) {
  const plan = { subjects: ['textarea', 'mdinput'], sizes }
  const time = await takeTurns(lab, flags, plan, async (page, document, profile) => {
    await mount(page, document.text)
    const { key: letter } = await typeWords(page, document, flags.keys, profile)
    // Among the markers again, away from the words that were just typed.
    await placeCaret(page, document.caret, true)
    const timed = (key) => async () => (await timeKey(page, key)).key
    const marker = await repeat('marker', profile, timed('*'))
    return { letter, marker, backspace: await repeat('Backspace', profile, timed('Backspace')) }
  })
  const multiple = (size, name) => ratio(time('mdinput', size, name), time('textarea', size, name))
  const names = Object.keys(LINE_KEYS)
  printTable(
    'A key in the middle of a 19,000-character line of markers',
    'Median milliseconds in MdInput (multiple of the same key in a bare textarea).',
    ['Line', ...Object.values(LINE_KEYS)],
    sizes.map((size) => [
      DOCUMENTS[size].title,
      ...names.map(
        (name) => `${ms(time('mdinput', size, name).median)} (${times(multiple(size, name))})`,
      ),
    ]),
  )
  return sizes.flatMap((size) =>
    atMost(
      `The slowest key in a line of ${DOCUMENTS[size].title}`,
      Math.max(...names.map((name) => multiple(size, name))),
      LINE_LIMIT,
    ),
  )
}

async function timeListKey(page, { text, caret }, { title, key, whole }) {
  await placeCaret(page, caret, false, 30)
  if (whole) await timeKey(page, 'ControlOrMeta+KeyA')
  const timing = await timeKey(page, key)
  if ((await textOf(page)) === text) throw new Error(`${title} did not change the text.`)
  await timeKey(page, 'ControlOrMeta+KeyZ')
  if ((await textOf(page)) !== text) throw new Error(`Undo did not take back ${title}.`)
  return timing.key
}

async function longLists(lab, flags, sizes) {
  const subject = 'mdinput-bound'
  const plan = { subjects: [subject], sizes, seconds: 240 }
  const time = await takeTurns(lab, flags, plan, async (page, document, profile) => {
    await mount(page, document.text)
    const samples = {}
    for (const row of LIST_KEYS)
      samples[row.title] = await repeat(row.title, profile, () => timeListKey(page, document, row))
    return samples
  })
  const growth = (title) =>
    ratio(time(subject, '5000-items', title), time(subject, '500-items', title))
  printTable(
    'Commands and keys in a long numbered list',
    'Median milliseconds to the end of the next frame. Commands act on the whole list, and keys on its second item.',
    ['Key', ...sizes.map((size) => DOCUMENTS[size].title)],
    LIST_KEYS.map(({ title }) => [
      title,
      ...sizes.map((size) => ms(time(subject, size, title).median)),
    ]),
  )
  return LIST_KEYS.flatMap(({ title }) =>
    atMost(`${title}, 5,000 items against 500`, growth(title), LIST_LIMIT),
  )
}

/** The texts that are hardest on a parser: one line that is all markers, and one very long list. */
export async function extremes(lab, flags) {
  if (!flags.wanted('mdinput')) return []
  const fewTurns = { ...flags, rounds: Math.min(flags.rounds, MOST_TURNS) }
  const run = (measure, documents) => {
    const sizes = Object.keys(documents).filter((size) => flags.sizes?.includes(size) ?? true)
    return sizes.length ? measure(lab, fewTurns, sizes) : []
  }
  return [...(await run(markerLines, MARKER_LINES)), ...(await run(longLists, LISTS))]
}
