const WORDS = ' quick zebras vex the jolly dwarf'
const WARM_UP_KEYS = 4
/** After this long a turn ends early, provided that it has `FEWEST_KEYS`. */
const TURN_MS = 2000
const FEWEST_KEYS = 4
/** Lets the last key's frame reach the screen, as it would between a writer's keys. */
export const REST_MS = 15

export const mount = (page, text) => page.evaluate((text) => window.bench.mount(text), text)
export const textOf = (page) => page.evaluate(() => window.bench.text())

export const placeCaret = (page, caret, plain, rest = 100) =>
  page.evaluate(
    async ({ caret, plain, rest }) => {
      await window.bench.ready(plain)
      window.bench.place(caret)
      await window.bench.pause(rest)
    },
    { caret, plain, rest },
  )

/** Presses a real key. The key comes up only once it has been timed. */
export async function timeKey(page, chord, expected) {
  const keys = chord.split('+')
  await page.evaluate((expected) => window.bench.arm(expected), expected)
  for (const key of keys) await page.keyboard.down(key)
  const timing = await page.evaluate(() => window.bench.timing())
  for (const key of keys.toReversed()) await page.keyboard.up(key)
  await page.waitForTimeout(REST_MS)
  return timing
}

/** Types words at the document's caret, and throws unless the parent got exactly those. */
export async function typeWords(page, { text, caret, plain }, count, profile) {
  let typed = ''
  function next() {
    const letter = WORDS[typed.length % WORDS.length]
    typed += letter
    return timeKey(
      page,
      letter,
      text.slice(caret - 3, caret) + typed + text.slice(caret, caret + 3),
    )
  }

  await placeCaret(page, caret, plain)
  // These also scroll the caret into view.
  while (typed.length < WARM_UP_KEYS) await next()
  const timings = await profile('key', async () => {
    const taken = []
    const end = performance.now() + TURN_MS
    while (taken.length < count && (taken.length < FEWEST_KEYS || performance.now() < end)) {
      taken.push(await next())
    }
    return taken
  })

  if ((await textOf(page)) !== text.slice(0, caret) + typed + text.slice(caret)) {
    throw new Error('The text is not the document with the typed keys in it.')
  }
  return { key: timings.map(({ key }) => key), catchUp: timings.map(({ catchUp }) => catchUp) }
}
