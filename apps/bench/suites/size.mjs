import { firstLoad } from '../../../scripts/size/first-load.mjs'
import { aliasesFor, subjectFile } from '../rig/build-page.mjs'
import { atMost, kB, printTable } from '../rig/report.mjs'
import { FIELDS, SUBJECTS } from '../subjects.mjs'

const WEIGHED = [...FIELDS.slice(1), 'mdeditor', 'bytemd', 'mdpreview', 'react-markdown']

export async function size(_lab, flags) {
  const bytes = {}
  for (const subject of WEIGHED.filter(flags.wanted)) {
    bytes[subject] = (await firstLoad(subjectFile(subject), aliasesFor(flags))).gzipped
  }
  printTable(
    'Size',
    'Minified and gzipped JavaScript before any dynamic import, React aside.',
    ['Editor', 'First load'],
    Object.entries(bytes).map(([subject, gzipped]) => [SUBJECTS[subject].title, kB(gzipped)]),
  )
  return atMost('MdInput first load', bytes.mdinput, 50_000, kB)
}
