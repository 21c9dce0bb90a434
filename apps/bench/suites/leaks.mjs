import { documentNamed } from '../documents.mjs'
import { growth, retained } from '../rig/memory.mjs'
import { atMost, kB, printTable } from '../rig/report.mjs'
import { SUBJECTS } from '../subjects.mjs'

const MOUNTS = 200
/** Compiled code and loaded grammars are kept once, however many fields follow. */
const WARM_UP = 50

/** Runs in the page. Each field has a text of its own, which a leak would keep. */
async function cycle({ text, caret, count }) {
  const { bench } = window
  for (let index = 0; index < count; index++) {
    await bench.mount(`${Math.random()}\n\n${text}`)
    bench.place(caret)
    bench.unmount()
  }
}

export async function leaks(lab, flags) {
  const document = documentNamed('10k')
  const grown = {}
  for (const subject of ['textarea', 'mdinput'].filter(flags.wanted)) {
    grown[subject] = await lab.withPage(
      subject,
      async (page) => {
        await page.evaluate(cycle, { ...document, count: WARM_UP })
        const before = await retained(page)
        await page.evaluate(cycle, { ...document, count: MOUNTS })
        return growth(before, await retained(page))
      },
      300,
    )
  }

  printTable(
    `Mounting, focusing and unmounting ${MOUNTS} fields of 10 kB`,
    'Growth after garbage collection.',
    ['Editor', 'Heap', 'DOM nodes', 'Listeners'],
    Object.entries(grown).map(([subject, { bytes, nodes, listeners }]) => [
      SUBJECTS[subject].title,
      kB(bytes),
      nodes,
      listeners,
    ]),
  )
  const { bytes, nodes, listeners } = grown.mdinput ?? {}
  // The optimizing compiler goes on adding code. A leaked field would hold at least its text.
  const quarterOfTheTexts = (MOUNTS * 10_000) / 4
  return [
    ...atMost(`DOM nodes left by ${MOUNTS} fields`, nodes, 0, String),
    ...atMost(`Listeners left by ${MOUNTS} fields`, listeners, 0, String),
    ...atMost(`Heap left by ${MOUNTS} fields`, bytes, quarterOfTheTexts, kB),
  ]
}
