import { DOCUMENTS, PROGRAMS } from '../documents.mjs'
import { mount, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { timeAction } from './keys.mjs'

const FIELD = 'mdinput-code'
const MOST_TURNS = 5

const ACTIONS = {
  sign: { title: 'A sign', keys: ['(', ';'], tidy: ['Backspace', 'Backspace'] },
  enter: { title: 'Enter', keys: ['Enter'], tidy: ['ControlOrMeta+KeyZ'] },
  tab: { title: 'Tab', keys: ['Tab'], tidy: ['ControlOrMeta+KeyZ'] },
}

/** The keys of a code field, with line numbers and the current line on, against a bare textarea. */
export async function code(lab, flags) {
  const sizes = flags.sizes ?? Object.keys(PROGRAMS)
  const plan = { subjects: ['textarea', FIELD], sizes, seconds: 240 }
  const fewTurns = { ...flags, rounds: Math.min(flags.rounds, MOST_TURNS) }
  const time = await takeTurns(lab, fewTurns, plan, async (page, document, profile, subject) => {
    await mount(page, document.text)
    const samples = { letter: (await typeWords(page, document, flags.keys, profile)).key }
    for (const [name, action] of subject === FIELD ? Object.entries(ACTIONS) : [])
      samples[name] = await timeAction(page, document, action, profile)
    return samples
  })

  const rows = [
    { name: 'letter', title: 'A letter', limit: 1.4 },
    ...Object.entries(ACTIONS).map(([name, { title }]) => ({ name, title, limit: 2 })),
  ]
  const multiple = (size, name) => ratio(time(FIELD, size, name), time('textarea', size, 'letter'))
  printTable(
    'Keys in a field of JavaScript',
    'Median milliseconds (multiple of a letter in a bare textarea).',
    ['Key', ...sizes.map((size) => DOCUMENTS[size].title)],
    rows.map(({ name, title }) => [
      title,
      ...sizes.map(
        (size) => `${ms(time(FIELD, size, name).median)} (${times(multiple(size, name))})`,
      ),
    ]),
  )
  return rows.flatMap(({ name, title, limit }) =>
    sizes.flatMap((size) =>
      atMost(`${title} in a code field, ${DOCUMENTS[size].title}`, multiple(size, name), limit),
    ),
  )
}
