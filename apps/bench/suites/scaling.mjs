import { DOCUMENTS } from '../documents.mjs'
import { mount, REST_MS } from '../rig/keyboard.mjs'
import { atMost, printTable, timeCell } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

/** "About ten times". A cost that grew with the square of the length would be a hundred. */
const LIMIT = 15

/** A first render of the whole document and then an edit, at ten and a hundred times the text. */
export async function scaling(lab, flags) {
  const subjects = ['mdpreview', 'react-markdown'].filter(flags.wanted)
  if (subjects.length === 0) return []
  const sizes = flags.sizes ?? ['10k', '100k', '1m']
  const fewRounds = { ...flags, rounds: Math.min(flags.rounds, 3) }
  const time = await takeTurns(
    lab,
    fewRounds,
    { subjects, sizes },
    async (page, { text, caret }, profile) => {
      const { first, whole } = await profile('render', () => mount(page, text))
      await page.evaluate(() => window.bench.ready())
      const edit = []
      while (edit.length < flags.keys) {
        await page.waitForTimeout(REST_MS)
        edit.push(await page.evaluate((caret) => window.bench.insert(caret), caret))
      }
      return { first: [first], whole: [whole], edit }
    },
  )

  printTable(
    'A preview on its own',
    'Milliseconds: median / p95. MdPreview also colours code and sanitizes HTML.',
    ['Renderer', ...sizes.map((size) => DOCUMENTS[size].title)],
    subjects.flatMap((subject) =>
      Object.entries({ first: 'first frame', whole: 'whole text', edit: 'one more letter' }).map(
        ([name, title]) => [
          `${SUBJECTS[subject].title}, ${title}`,
          ...sizes.map((size) => timeCell(time(subject, size, name))),
        ],
      ),
    ),
  )
  const step = (small, large) =>
    atMost(
      `MdPreview, ${DOCUMENTS[large].title} against ${DOCUMENTS[small].title}`,
      ratio(time('mdpreview', large, 'whole'), time('mdpreview', small, 'whole')),
      LIMIT,
    )
  return [...step('10k', '100k'), ...step('100k', '1m')]
}
