import { DOCUMENTS } from '../documents.mjs'
import { mount, placeCaret, textOf } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { SUBJECTS } from '../subjects.mjs'

const CASES = { 'mdinput-shared': '20k', 'mdlive-shared': '200k' }
/** No peer types these. */
const KEYS = [...'QUICKZEBRASVEXTHEJOLLYDWARF']
/** Between keys, in milliseconds. */
const PACE = 130

/** From the key's own time stamp, so that waiting behind a peer's edit counts. */
async function timeKeys(page, profile, unit) {
  await page.evaluate(() => void (window.keyTimes = []))
  return profile(unit, async () => {
    for (const key of KEYS) {
      await page.keyboard.press(key)
      await page.waitForTimeout(PACE)
    }
    return page.evaluate(() => window.keyTimes)
  })
}

/** A key in a shared text, alone and while nine others each type five keys a second. */
export async function shared(lab, flags) {
  const rows = []
  for (const [subject, size] of Object.entries(CASES).filter(([name]) => flags.wanted(name))) {
    const plan = { subjects: [subject], sizes: [size] }
    const time = await takeTurns(lab, flags, plan, async (page, { text, caret }, profile) => {
      await mount(page, text)
      await placeCaret(page, caret)
      await page.evaluate(() => window.bench.timeEveryKey((time) => window.keyTimes.push(time)))
      await timeKeys(page, (_, work) => work())
      const alone = await timeKeys(page, profile, 'key alone')
      await page.evaluate((caret) => window.startPeers(caret), caret)
      await page.waitForTimeout(1000)
      const together = await timeKeys(page, profile, 'key together')
      const typed = await textOf(page)
      if (!typed.includes(KEYS.join('').repeat(3)) || typed.length < text.length + 200)
        throw new Error("The text lacks the writer's keys, or those of the peers.")
      return { alone, together }
    })
    const [alone, together] = ['alone', 'together'].map((name) => time(subject, size, name))
    rows.push({ title: `${SUBJECTS[subject].title}, ${DOCUMENTS[size].title}`, alone, together })
  }
  const cell = ({ median, p95 }) => `${ms(median)} / ${ms(p95)}`
  printTable(
    'A key in a shared text',
    "Milliseconds from the key's time stamp to the end of the next frame: median / p95.",
    ['Field', 'Alone', 'With nine others', 'Multiple'],
    rows.map(({ title, alone, together }) => [
      title,
      cell(alone),
      cell(together),
      times(ratio(together, alone)),
    ]),
  )
  return rows.flatMap(({ title, alone, together }) =>
    atMost(`A key with nine others in ${title}`, ratio(together, alone), 2),
  )
}
