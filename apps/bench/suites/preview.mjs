import { DOCUMENTS } from '../documents.mjs'
import { mount, typeWords } from '../rig/keyboard.mjs'
import { atLeast, atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

export async function preview(lab, flags) {
  const subjects = ['textarea', 'mdeditor', 'react-markdown-split', 'bytemd'].filter(flags.wanted)
  const sizes = flags.sizes ?? ['100k']
  const time = await takeTurns(lab, flags, { subjects, sizes }, async (page, document, profile) => {
    await mount(page, document.text)
    return typeWords(page, document, flags.keys, profile)
  })

  for (const size of sizes) {
    printTable(
      `Typing beside a preview, ${DOCUMENTS[size].title}`,
      'Milliseconds from key-down: median / p95 (multiple of the textarea). ByteMD waits 300 ms by design.',
      ['Editor', 'To the next frame', 'To the frame whose preview has the key'],
      subjects.map((subject) => [
        SUBJECTS[subject].title,
        timeCell(time(subject, size, 'key'), time('textarea', size, 'key')),
        subject === 'textarea' ? '' : timeCell(time(subject, size, 'catchUp')),
      ]),
    )
  }
  const compare = (a, b, name) => ratio(time(a, '100k', name), time(b, '100k', name))
  return [
    ...atMost(
      'MdEditor key, 100 kB, against Bare textarea',
      compare('mdeditor', 'textarea', 'key'),
      2,
    ),
    ...atLeast(
      "MdEditor's preview, 100 kB, sooner than react-markdown",
      compare('react-markdown-split', 'mdeditor', 'catchUp'),
      10,
    ),
  ]
}
