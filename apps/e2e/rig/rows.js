import { expect } from 'vitest'
import { parseMarked } from './notation.js'

/** Plays rows of `[before, keys, after]` in one page, since loading it costs more than a row. */
export const rowsIn = (page, fixture) => async (rows, props) => {
  await page.openField('', props, fixture)
  for (const [before, keys, after] of rows) {
    const { value, selectionStart, selectionEnd } = parseMarked(before)
    await page.evaluate((value) => window.setValue(value), value)
    await page.waitFor((value) => window.editor.state.value === value, value)
    await page.select(selectionStart, selectionEnd)
    for (const key of keys.split(' ')) await (key.length > 1 ? page.press(key) : page.type(key))
    expect.soft(await page.text(), `${keys} on ${JSON.stringify(before)}`).toBe(after)
    expect.soft(await page.drawn()).toBe(parseMarked(after).value)
  }
}
