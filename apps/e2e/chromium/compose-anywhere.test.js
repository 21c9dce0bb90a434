import { beforeAll, describe, expect, test } from 'vitest'
import { seeded } from '../../../packages/core/src/testing/samples.js'
import { inputMethod } from '../rig/input-method.js'
import { DOCUMENTS } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

// The rule: composing a word gives exactly what inserting its final text gives.

const page = browserPage()
let compose, confirm
beforeAll(async () => void ({ compose, confirm } = await inputMethod(page)))

const SEED = Number(process.env.SEED ?? 26)
const RUNS = Number(process.env.RUNS ?? 1)

/** The steps of an input method, and then what it commits. */
const WORDS = [
  ['n', 'に', 'にほn', 'にほんg', 'にほんご', '日本語', '日本語'],
  ['ㅎ', '하', '한', '한'],
  ['ni', 'ni hao', '你好'],
  ['´', 'é'],
  ['`', '`'],
  ['*', '**', '# a', '|'],
  ['-', '- a', 'a|b'],
]

/** Shows a text with some selections, and forgets the history and the compositions so far. */
const reset = (text, ranges) =>
  page.evaluate(
    (text, ranges) => {
      const { editor } = window
      editor.replaceRange(0, Infinity, text)
      editor.focus()
      editor.setSelection(...ranges[0])
      const view = window.liveView?.()
      for (const [anchor, head] of ranges.slice(1)) {
        const { selection } = view.state
        view.dispatch({ selection: selection.addRange(selection.constructor.range(anchor, head)) })
      }
      window.starts = 0
    },
    text,
    ranges,
  )

const outcome = () =>
  page.evaluate(() => {
    const { value, selectionStart, selectionEnd } = document.querySelector('textarea')
    const view = window.liveView?.()
    const ranges = view?.state.selection.ranges.map(({ from, to }) => [from, to])
    return { value, selection: ranges ?? [[selectionStart, selectionEnd]], starts: window.starts }
  })

/** Describes how composing differs from inserting, if it does. */
async function difference(text, ranges, word) {
  await reset(text, ranges)
  await confirm(word.at(-1))
  const inserted = await outcome()
  await reset(text, ranges)
  for (const step of word.slice(0, -1)) await compose(step)
  await confirm(word.at(-1))
  // One character may wrap or pair, which waits until the browser is done with it.
  if (word.at(-1).length === 1) await page.frame()
  const composed = await outcome()
  const undone = await page.evaluate(() => {
    window.editor.undo()
    return document.querySelector('textarea').value
  })
  // A second start means that the browser dropped the composition on the way.
  const same = JSON.stringify(composed) === JSON.stringify({ ...inserted, starts: 1 })
  if (same && (undone === text || composed.value === text)) return []
  return [
    JSON.stringify({ ranges, word: word.at(-1), inserted, composed, undone: undone === text }),
  ]
}

async function differences(fixture, text, cases, random) {
  await page.openField('‸', { autoPair: true, maxRows: 40 }, fixture)
  await page.evaluate(() => addEventListener('compositionstart', () => window.starts++))
  const found = []
  for (const ranges of cases)
    found.push(...(await difference(text, ranges, WORDS[random(WORDS.length)])))
  return found
}

const spanIn = (text, random, longest) => {
  const from = random(text.length + 1)
  return [from, Math.min(text.length, from + random(longest))]
}

describe.each(['field', 'live'])('in %s', (fixture) => {
  test.each(Object.entries(DOCUMENTS))('at every caret in %s', async (_, text) => {
    const carets = Array.from({ length: text.length + 1 }, (_, at) => [[at, at]])
    expect(await differences(fixture, text, carets, seeded(SEED))).toEqual([])
  })

  test.each(Object.entries(DOCUMENTS))('over selections in %s', async (_, text) => {
    const random = seeded(SEED)
    const spans = Array.from({ length: 25 * RUNS }, (_, at) => [
      spanIn(text, random, at % 2 ? 6 : 30),
    ])
    expect(await differences(fixture, text, spans, random)).toEqual([])
  })
})

test.each(Object.entries(DOCUMENTS))('at several carets and selections in %s', async (_, text) => {
  const random = seeded(SEED)
  const several = Array.from({ length: 20 * RUNS }, (_, at) =>
    Array.from({ length: 2 + random(2) }, () => spanIn(text, random, at % 2 ? 1 : 5)),
  )
  expect(await differences('live', text, several, random)).toEqual([])
})
