import { act } from '@testing-library/react'
import fc from 'fast-check'
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { edit, mountField, type Answer } from '../testing/mount-field'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

/** Each timer gets a render of its own, as in a browser. */
function wait(time: number) {
  let over = false
  setTimeout(() => (over = true), time)
  while (!over) act(() => void vi.advanceTimersToNextTimer())
}

const SLOW: Record<string, (delay: number) => Answer> = {
  delays: (delay) => (text, set) => setTimeout(set, delay, text),
  debounces(delay) {
    let timer
    return (text, set) => {
      clearTimeout(timer)
      timer = setTimeout(set, delay, text)
    }
  },
  throttles(delay) {
    let latest
    return (text, set) => {
      if (latest === undefined) setTimeout(() => [set(latest), (latest = undefined)], delay)
      latest = text
    }
  },
}

const presses = fc.array(
  fc.tuple(fc.constantFrom(...'aab1 \b\b'), fc.constantFrom(0, 7, 33, 120, 410, 1130, 4000)),
  { maxLength: 14, size: 'max' },
)
const starts = fc.constantFrom('', 'keep')

function play(start, options, keys, model = (text) => text, check = (_field, _left) => {}) {
  let parentHas = `${start}]`
  const field = mountField(`${start}‸]`, {
    ...options,
    answer: (text, set) => options.answer(text, (value) => set((parentHas = value))),
    toolbar: false,
    highlight: false,
  })
  let left = start
  for (const [key, pause] of keys) {
    if (key === '\b') edit(field.textarea, 'deleteContentBackward')
    else field.type(key)
    left = model(key === '\b' ? left.slice(0, -1) : left + key, left)
    check(field, left)
    wait(pause)
    check(field, left)
  }
  wait(60_000)
  const end = [field.text(), field.editor.state.value, parentHas]
  field.unmount()
  expect(end).toEqual([`${left}‸]`, `${left}]`, `${left}]`])
}

const holds = (property) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: 40 * Number(process.env.RUNS ?? 1),
  })

const shows = (field, left) => expect(field.text()).toBe(`${left}‸]`)
const delays = fc.constantFrom(20, 300, 1500, 6000)

test('a late answer warns once, and names the prop', () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
  const keys = [...'ab'].map((key) => [key, 100])
  play('', { answer: SLOW.delays!(50), optimistic: true }, keys)
  expect(warn).not.toHaveBeenCalled()
  play('', { answer: SLOW.delays!(50) }, keys)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('`optimistic`')]])
})

test.each(Object.keys(SLOW))('a parent that %s ends with what was typed', (name) =>
  holds(
    fc.property(starts, delays, presses, (start, delay, keys) =>
      play(start, { answer: SLOW[name]!(delay) }, keys),
    ),
  ),
)

test.each(Object.keys(SLOW))('with `optimistic`, one that %s never has a key taken back', (name) =>
  holds(
    fc.property(starts, delays, presses, (start, delay, keys) =>
      play(start, { answer: SLOW[name]!(delay), optimistic: true }, keys, undefined, shows),
    ),
  ),
)

test.each<[string, Answer, (next: string, last: string) => string]>([
  ['echoes', (text, set) => set(text), (next) => next],
  ['rewrites', (text, set) => set(text.replace('a', 'A')), (next) => next.replace('a', 'A')],
  [
    'rejects',
    (text, set) => /1/.test(text) || set(text),
    (next, last) => (/1/.test(next) ? last : next),
  ],
])('a parent that %s wins at once', (_, answer, model) =>
  holds(fc.property(starts, presses, (start, keys) => play(start, { answer }, keys, model, shows))),
)

test('with `optimistic`, a value of its own wins, even one that was once typed', () => {
  const field = mountField('‸', { answer: SLOW.debounces!(300), optimistic: true })
  field.type('hi')
  field.select(0, 2)
  edit(field.textarea, 'deleteContentBackward')
  field.type('hi')
  wait(3000)
  field.setValue('')
  wait(10)
  expect(field.text()).toBe('‸')
  field.type('a')
  field.setValue('other')
  expect(field.textarea.value).toBe('other')
})
