import { DOCUMENTS } from '../documents.mjs'
import { ACTIONS, PASSAGE, withLists } from '../rig/actions.mjs'
import { mount, placeCaret, timeKey, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

const EDITORS = ['mdinput', 'codemirror']
const MOST_TURNS = 5
/** Of each action in a turn, after one that is not timed. */
const ROUNDS = 4
/** Between the keys of the passage, in milliseconds: long enough for all work that waits for a pause. */
const PACE = 100

const lengthOf = (page) => page.evaluate(() => window.bench.text().length)

export async function timeAction(
  page,
  document,
  { title, after, before = [], keys, tidy = [], clipboard, way },
  profile,
) {
  if (clipboard) {
    await page.context().grantPermissions(['clipboard-read', 'clipboard-write'])
    await page.evaluate((parts) => navigator.clipboard.write([new ClipboardItem(parts)]), clipboard)
  }
  if (way) await page.evaluate((way) => window.bench.bindWrite(way), way)
  const { text, caret } = document
  // What follows the caret stays as it is, while the lists before it grow.
  const ahead = text.length - caret
  const position = await page.evaluate(
    ([after, ahead]) => {
      const now = window.bench.text()
      return after ? now.indexOf(after) + after.length : now.length - ahead
    },
    [after, ahead],
  )
  async function round() {
    await placeCaret(page, position, false, 30)
    for (const key of before) await timeKey(page, key)
    const samples = []
    for (const key of keys) {
      await page.evaluate(() => void (window.earlier = window.bench.text()))
      samples.push((await timeKey(page, key)).key)
      // Only the first paste of HTML has to wait, for its converter.
      await page
        .waitForFunction(() => window.bench.text() !== window.earlier, null, {
          timeout: 5000,
          polling: 20,
        })
        .catch((cause) => Promise.reject(new Error(`${title} did not change the text.`, { cause })))
    }
    for (const key of tidy) await timeKey(page, key)
    return samples
  }
  await round()
  return profile(title, async () => {
    const samples = []
    for (let count = 0; count < ROUNDS; count++) samples.push(...(await round()))
    return samples
  })
}

/** All that the main thread does for each key of the passage, between the keys too, in milliseconds. */
export async function timePassage(page, { caret }, profile) {
  const session = await page.context().newCDPSession(page)
  await session.send('Performance.enable', { timeDomain: 'threadTicks' })
  const busy = async () =>
    (await session.send('Performance.getMetrics')).metrics.find(
      ({ name }) => name === 'TaskDuration',
    ).value
  // A bare textarea would lose the focus.
  await page.evaluate(() =>
    addEventListener('keydown', (event) => event.key === 'Tab' && event.preventDefault()),
  )
  await placeCaret(page, caret)
  const start = await busy()
  await profile('key of the passage', async () => {
    for (const key of PASSAGE) {
      await page.keyboard.press(key)
      await page.waitForTimeout(PACE)
    }
    return PASSAGE
  })
  const time = (await busy()) - start
  if (!(await page.evaluate(() => window.bench.text().includes('It is _done_'))))
    throw new Error('The passage did not reach the text.')
  return [(time * 1000) / PASSAGE.length]
}

/** Every kind of key, and a whole passage, against a bare textarea. */
export async function keys(lab, flags) {
  const editors = EDITORS.filter(flags.wanted)
  const sizes = flags.sizes ?? ['10k', '100k', '1m']
  const actions = Object.entries(ACTIONS).filter(([name]) => flags.doing(name))
  const plan = { subjects: ['textarea', ...editors], sizes, seconds: 240 }
  const fewTurns = { ...flags, rounds: Math.min(flags.rounds, MOST_TURNS) }
  const time = await takeTurns(lab, fewTurns, plan, async (page, given, profile, subject) => {
    const document = withLists(given)
    await mount(page, document.text)
    const samples = { letter: (await typeWords(page, document, flags.keys, profile)).key }
    for (const [name, action] of actions) {
      if ((action.in ?? EDITORS).includes(subject))
        samples[name] = await timeAction(page, document, action, profile)
    }
    if (flags.doing('passage')) {
      const caret = (await lengthOf(page)) - (document.text.length - document.caret)
      samples.passage = await timePassage(page, { caret }, profile)
    }
    return samples
  })

  const rows = [
    { name: 'letter', title: 'A letter', limit: 1.4 },
    ...actions.map(([name, { title }]) => ({ name, title, limit: 2 })),
    { name: 'passage', title: 'Main thread, for each key of a passage', limit: 1.5, own: true },
  ]
  const multiple = (subject, size, { name, own }) =>
    ratio(time(subject, size, name), time('textarea', size, own ? name : 'letter'))
  for (const subject of ['textarea', ...editors]) {
    printTable(
      `Every key in ${SUBJECTS[subject].title}`,
      'Median milliseconds (multiple of a letter, or of the same passage, in a bare textarea).',
      ['Key', ...sizes.map((size) => DOCUMENTS[size].title)],
      rows
        .filter(({ name }) => time(subject, sizes[0], name))
        .map((row) => [
          row.title,
          ...sizes.map(
            (size) =>
              `${ms(time(subject, size, row.name).median)} (${times(multiple(subject, size, row))})`,
          ),
        ]),
    )
  }
  return rows.flatMap((row) =>
    sizes.flatMap((size) =>
      atMost(
        `${row.title} in MdInput, ${DOCUMENTS[size].title}`,
        multiple('mdinput', size, row),
        row.limit,
      ),
    ),
  )
}
