import { writeFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { root } from '../../../scripts/source-aliases.mjs'
import { DOCUMENTS, TYPICAL } from '../documents.mjs'
import { chart } from '../rig/chart.mjs'
import { mount, typeWords } from '../rig/keyboard.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { FIELDS, SUBJECTS } from '../subjects.mjs'

const REAL = ['10k', '100k', '1m']

/** A keystroke, and the mount that comes before it. */
export async function typing(lab, flags) {
  const subjects = FIELDS.filter(flags.wanted)
  const sizes = flags.sizes ?? Object.keys(TYPICAL)
  const time = await takeTurns(lab, flags, { subjects, sizes }, async (page, document, profile) => {
    const { first, whole } = await profile('mount', () => mount(page, document.text))
    return {
      mount: [first],
      'coloured mount': [whole],
      ...(await typeWords(page, document, flags.keys, profile)),
    }
  })

  function table(title, name, columns) {
    if (columns.length === 0) return
    printTable(
      title,
      'Milliseconds to the end of the next frame: median / p95 (multiple of the textarea).',
      ['Editor', ...columns.map((size) => DOCUMENTS[size].title)],
      subjects.map((subject) => [
        SUBJECTS[subject].title,
        ...columns.map((size) => timeCell(time(subject, size, name), time('textarea', size, name))),
      ]),
    )
  }
  const real = sizes.filter((size) => REAL.includes(size))
  const shapes = sizes.filter((size) => !REAL.includes(size))
  table('A keystroke in real Markdown', 'key', real)
  table('A keystroke in 100 kB that is all one block', 'key', shapes)
  table('Mounting', 'mount', real)
  table(
    "Mounting until there are colours, the fetch of MdInput's overlay included",
    'coloured mount',
    real,
  )
  if (flags.chart) writeChart(subjects, real, time)

  const against = (peer, name, limit) => (size) =>
    atMost(
      `MdInput ${name}, ${DOCUMENTS[size].title}, against ${SUBJECTS[peer].title}`,
      ratio(time('mdinput', size, name), time(peer, size, name)),
      limit,
    )
  return [
    ...real.flatMap(against('textarea', 'key', 1.4)),
    ...shapes.flatMap(against('textarea', 'key', 1.6)),
    ...sizes.filter((size) => size !== '1m').flatMap(against('codemirror', 'key', 1)),
    ...['100k', '1m'].flatMap(against('textarea', 'mount', 2)),
    ...['100k', '1m'].flatMap(against('textarea', 'coloured mount', 2)),
  ]
}

function writeChart(subjects, sizes, time) {
  const svg = chart({
    title: 'The cost of a keystroke, as a multiple of a bare textarea',
    note: 'Median from key-down to the end of the next frame in Chromium. Shorter is better; each panel has its own scale.',
    rows: subjects.map((subject) => ({
      title: SUBJECTS[subject].title,
      kind: subject.startsWith('mdinput') ? 'ours' : 'peer',
    })),
    panels: sizes.map((size) => ({
      title: DOCUMENTS[size].title,
      bars: subjects.map((subject) => ({
        ...time(subject, size, 'key'),
        ratio: ratio(time(subject, size, 'key'), time('textarea', size, 'key')),
      })),
    })),
  })
  writeFileSync(resolve(root, 'docs/benchmark.svg'), svg)
}
