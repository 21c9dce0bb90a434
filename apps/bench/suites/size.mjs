import {
  CODE_TARGET,
  EDITOR_TARGET,
  PREVIEW_TARGET,
  TARGET,
} from '../../../scripts/size/budget.mjs'
import { FOR_COLOURS, FOR_JSON, fetched, gzippedSize } from '../../../scripts/size/fetched.mjs'
import { split } from '../../../scripts/size/split.mjs'
import { subjectFile } from '../rig/build-page.mjs'
import { atMost, kB, printTable } from '../rig/report.mjs'
import { FIELDS, SUBJECTS } from '../subjects.mjs'

const WEIGHED = [
  ...FIELDS.filter((name) => !['textarea', 'mdinput-assisted'].includes(name)),
  'mdinput-code',
  'mdeditor',
  'bytemd',
  'mdpreview',
  'react-markdown',
]

export async function size(_lab, flags) {
  const [first, coloured] = [{}, {}]
  for (const subject of WEIGHED.filter(flags.wanted)) {
    const entry = await split(subjectFile(subject), { source: flags.source })
    first[subject] = gzippedSize(fetched(entry))
    coloured[subject] = gzippedSize(
      fetched(entry, subject === 'mdinput-code' ? FOR_JSON : FOR_COLOURS),
    )
  }
  printTable(
    'Size',
    'JavaScript through esbuild, minified and gzipped chunk by chunk, React aside.',
    ['Editor', 'Before it works', 'With its colours'],
    Object.keys(first).map((subject) => [
      SUBJECTS[subject].title,
      kB(first[subject]),
      kB(coloured[subject]),
    ]),
  )
  return [
    ...atMost('MdInput with its colours', coloured.mdinput, TARGET, kB),
    ...atMost('CodeInput with JSON colours', coloured['mdinput-code'], CODE_TARGET, kB),
    ...atMost('MdPreview, a plain comment', first.mdpreview, PREVIEW_TARGET, kB),
    ...atMost('MdEditor, split, with its colours', coloured.mdeditor, EDITOR_TARGET, kB),
  ]
}
