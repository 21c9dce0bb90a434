import { DOCUMENTS } from '../documents.mjs'
import { mount, timeKey, typeWords } from '../rig/keyboard.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'

// The two toggles make the steps that undo takes back.
const COMMANDS = {
  bold: 'ControlOrMeta+KeyB',
  'bullet list': 'ControlOrMeta+Shift+Digit8',
  undo: 'ControlOrMeta+KeyZ',
}
/** The ways in which a script can edit a textarea. */
const WRITES = ['execCommand', 'setRangeText']
const PRESSES = 4

async function timeCommand(page, chord) {
  const length = () => page.evaluate(() => window.bench.text().length)
  const samples = []
  while (samples.length < PRESSES) {
    const before = await length()
    samples.push((await timeKey(page, chord)).key)
    if ((await length()) === before) throw new Error(`${chord} did not change the text.`)
  }
  return samples
}

async function timeWrite(page, way) {
  const samples = []
  while (samples.length < PRESSES)
    samples.push(await page.evaluate((way) => window.bench.write(way), way))
  return samples
}

export async function commands(lab, flags) {
  if (!flags.wanted('mdinput')) return []
  const sizes = flags.sizes ?? ['1m']
  const fewRounds = { ...flags, rounds: Math.min(flags.rounds, 5) }
  const plan = { subjects: ['textarea', 'mdinput'], sizes }
  const time = await takeTurns(lab, fewRounds, plan, async (page, document, profile) => {
    await mount(page, document.text)
    const samples = await typeWords(page, document, flags.keys, profile)
    if (!(await page.evaluate(() => window.bench.editor() !== null))) {
      for (const way of WRITES) samples[way] = await profile(way, () => timeWrite(page, way))
      return samples
    }
    for (const [name, chord] of Object.entries(COMMANDS)) {
      samples[name] = await profile(name, () => timeCommand(page, chord))
    }
    return samples
  })

  const pair = (size, name) => [time('mdinput', size, name), time('mdinput', size, 'key')]
  printTable(
    'A command in MdInput',
    'Milliseconds to the end of the next frame: median / p95 (in keystrokes).',
    ['Command', ...sizes.map((size) => DOCUMENTS[size].title)],
    [
      ...['key', ...Object.keys(COMMANDS)].map((name) => [
        name,
        ...sizes.map((size) => timeCell(...pair(size, name))),
      ]),
      ...WRITES.map((way) => [
        `${way} in a bare textarea`,
        ...sizes.map((size) =>
          timeCell(time('textarea', size, way), time('textarea', size, 'key')),
        ),
      ]),
    ],
  )
  return Object.keys(COMMANDS).flatMap((name) =>
    atMost(`MdInput ${name}, 1 MB, against its own key`, ratio(...pair('1m', name)), 2),
  )
}
