import { OVERLAY, firstLoad } from '../../../scripts/size/first-load.mjs'
import { aliasesFor, subjectFile } from '../rig/build-page.mjs'
import { atMost, kB, printTable } from '../rig/report.mjs'
import { FIELDS, SUBJECTS } from '../subjects.mjs'

const WEIGHED = [
  ...FIELDS.filter((name) => !['textarea', 'mdinput-assisted'].includes(name)),
  'mdeditor',
  'bytemd',
  'mdpreview',
  'react-markdown',
]

export async function size(_lab, flags) {
  const [bytes, coloured] = [{}, {}]
  for (const subject of WEIGHED.filter(flags.wanted)) {
    const weigh = async (andThen) =>
      (await firstLoad(subjectFile(subject), { alias: aliasesFor(flags), andThen })).gzipped
    bytes[subject] = await weigh()
    coloured[subject] = ['mdinput', 'mdeditor'].includes(subject)
      ? await weigh(OVERLAY)
      : bytes[subject]
  }
  printTable(
    'Size',
    'Minified and gzipped JavaScript, React aside. MdInput works first, and then fetches its overlay.',
    ['Editor', 'Before it works', 'With its colours'],
    Object.entries(bytes).map(([subject, gzipped]) => [
      SUBJECTS[subject].title,
      kB(gzipped),
      kB(coloured[subject]),
    ]),
  )
  return atMost('MdInput first load', bytes.mdinput, 50_000, kB)
}
