import { DOCUMENTS } from '../documents.mjs'
import { ACTIONS, withLists } from '../rig/actions.mjs'
import { mount, placeCaret, timeKey, typeWords } from '../rig/keyboard.mjs'
import { atMost, ms, printTable, times } from '../rig/report.mjs'
import { ratio } from '../rig/statistics.mjs'
import { takeTurns } from '../rig/turns.mjs'
import { timeAction, timePassage } from './keys.mjs'

const MOVES = {
  down: { title: 'Arrow down', key: 'ArrowDown' },
  right: { title: 'Arrow right', key: 'ArrowRight' },
}
const STEPS = 16

/** CodeMirror has no command for these. They stand against its letter. */
const OURS = ['bold']

async function timeMove(page, { caret }, { title, key }, profile) {
  await placeCaret(page, caret)
  return profile(title, async () => {
    const samples = []
    while (samples.length < STEPS) samples.push((await timeKey(page, key)).key)
    return samples
  })
}

/** MdLive against plain CodeMirror with Markdown: opening, and every kind of key. */
export async function live(lab, flags) {
  const subjects = ['mdlive', 'codemirror']
  const sizes = flags.sizes ?? ['10k', '100k', '1m']
  const chosen = (all) => Object.entries(all).filter(([name]) => flags.doing(name))
  const actions = chosen(ACTIONS).filter(([, { way }]) => !way)
  const plan = { subjects, sizes, seconds: 240 }
  const time = await takeTurns(lab, flags, plan, async (page, given, profile, subject) => {
    const document = withLists(given)
    const { whole } = await profile('opening', () => mount(page, document.text))
    const samples = { opening: [whole] }
    for (const [name, move] of Object.entries(MOVES))
      samples[name] = await timeMove(page, document, move, profile)
    samples.letter = (await typeWords(page, document, flags.keys, profile)).key
    for (const [name, action] of actions) {
      if (subject === 'mdlive' || !OURS.includes(name))
        samples[name] = await timeAction(page, document, action, profile)
    }
    if (flags.doing('passage')) {
      const length = await page.evaluate(() => window.bench.text().length)
      const caret = length - (document.text.length - document.caret)
      samples.passage = await timePassage(page, { caret }, profile)
    }
    return samples
  })

  const rows = [
    ['opening', { title: 'Opening' }],
    ['letter', { title: 'A letter' }],
    ...Object.entries(MOVES),
    ...actions,
    ...chosen({ passage: { title: 'Main thread, for each key of a passage' } }),
  ]
  const peer = (size, name) => time('codemirror', size, OURS.includes(name) ? 'letter' : name)
  const multiple = (size, name) => ratio(time('mdlive', size, name), peer(size, name))
  printTable(
    'MdLive against CodeMirror 6',
    'Median milliseconds: MdLive / CodeMirror (multiple). Bold stands against a letter.',
    ['', ...sizes.map((size) => DOCUMENTS[size].title)],
    rows.map(([name, { title }]) => [
      title,
      ...sizes.map((size) => {
        const both = [time('mdlive', size, name), peer(size, name)].map(({ median }) => ms(median))
        return `${both.join(' / ')} (${times(multiple(size, name))})`
      }),
    ]),
  )
  return rows.flatMap(([name, { title }]) =>
    sizes
      .filter((size) => name !== 'opening' || size === '1m')
      .flatMap((size) =>
        atMost(
          `${title} in MdLive, ${DOCUMENTS[size].title}`,
          multiple(size, name),
          name === 'opening' ? 2 : 1.25,
        ),
      ),
  )
}
