import { DOCUMENTS } from '../documents.mjs'
import { mount, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

/** A letter with every ready-made extension on, against one with none. */
export async function extensions(lab, flags) {
  const fields = ['mdinput', 'mdlive'].filter(flags.wanted)
  const sizes = flags.sizes ?? ['10k', '100k']
  const subjects = fields.flatMap((name) => [name, `${name}-extensions`])
  const time = await takeTurns(
    lab,
    flags,
    { subjects, sizes, seconds: 240 },
    async (page, document, profile) => {
      await mount(page, document.text)
      return { letter: (await typeWords(page, document, flags.keys, profile)).key }
    },
  )

  const extended = (field, size) => time(`${field}-extensions`, size, 'letter')
  const multiple = (field, size) => ratio(extended(field, size), time(field, size, 'letter'))
  printTable(
    'A letter with every extension on',
    'Median milliseconds (multiple of a letter with none).',
    ['Field', ...sizes.map((size) => DOCUMENTS[size].title)],
    fields.map((field) => [
      SUBJECTS[field].title,
      ...sizes.map(
        (size) => `${ms(extended(field, size).median)} (${times(multiple(field, size))})`,
      ),
    ]),
  )
  return fields.flatMap((field) =>
    sizes.flatMap((size) =>
      atMost(
        `A letter in ${SUBJECTS[`${field}-extensions`].title}, ${DOCUMENTS[size].title}`,
        multiple(field, size),
        1.2,
      ),
    ),
  )
}
