import { loadLanguage } from '@mdinput/highlight'
import { act, screen, waitFor } from '@testing-library/react'
import fc from 'fast-check'
import { afterEach, describe, expect, test, vi } from 'vitest'
import { mountField } from '../../../react/src/testing/mount-field'

afterEach(() => vi.restoreAllMocks())

const textsOf = (overlay: Element, selector: string) =>
  [...overlay.querySelectorAll(selector)].map((element) => element.textContent)

/** The drawn lines. Where the chunks are cut depends on the order of the edits, and does not show. */
const linesOf = (overlay: Element) =>
  [...overlay.querySelectorAll(':scope > div > div > div')].map((line) => line.innerHTML)

test('after any edits the overlay equals a fresh one, and its text equals the value', async () => {
  await Promise.all(['js', 'yaml'].map(loadLanguage))
  const part = fc.constantFrom(
    ...['word ', '\n', '\n\n', '# ', '- ', '1. ', '> ', '    ', '**', '_', '`', '[a](b)', '😀'],
    ...['```js\n', '```\n', '---\n', '===\n', 'a: 1\n', '/* ', ' */', '<b>', '<!--', '|a|\n|-|\n'],
    'A line of some **length**, to fill `chunks`.\n'.repeat(15),
  )
  const text = (maxLength: number) =>
    fc.array(part, { maxLength, size: 'max' }).map((parts) => parts.join(''))
  const edits = fc.array(fc.tuple(fc.nat(), fc.constantFrom(0, 0, 1, 3, 900), text(3)))
  fc.assert(
    fc.property(text(60), edits, (start, changes) => {
      const field = mountField(start, { toolbar: false })
      for (const [at, length, inserted] of changes) {
        const from = at % (field.textarea.value.length + 1)
        field.call((editor) => editor.replaceRange(from, from + length, inserted))
        expect(field.overlay.textContent).toBe(field.textarea.value)
      }
      const edited = linesOf(field.overlay)
      const { value, selectionStart } = field.textarea
      field.unmount()
      // Something else in between, so that nothing of the edited text's tree is reused.
      mountField('?').unmount()
      const fresh = mountField(value, { toolbar: false })
      fresh.select(selectionStart)
      const lines = linesOf(fresh.overlay)
      const drawn = value.length < 2000 ? Infinity : Math.min(lines.length, edited.length)
      expect(edited.slice(0, drawn)).toEqual(lines.slice(0, drawn))
      fresh.unmount()
    }),
    { seed: 4, numRuns: 50 },
  )
}, 240_000)

test('a fence takes its language once that has loaded, in a quote too', async () => {
  const { overlay } = mountField('```py\ndef a(): pass\n```\n\n> ```rs\n> fn b() {}\n> ```')
  await waitFor(() => expect(textsOf(overlay, '.keyword')).toEqual(['def', 'pass', 'fn']))
})

test('front matter is YAML, and an unknown language is plain', async () => {
  const { overlay } = mountField('---\ntitle: a\n---\n\n```nonsense\nlet **a**\n```')
  await waitFor(() => expect(textsOf(overlay, '.key')).toEqual(['title']))
  expect(linesOf(overlay)).toContain('let **a**\n')
})

test('markup in the text stays text', () => {
  const value = '<img src=x onerror=alert(1)> &amp; </pre>'
  const { overlay } = mountField(value)
  expect([overlay.textContent, overlay.querySelector('img')]).toEqual([value, null])
})

test('highlight={false} turns the overlay off, and it can come back', () => {
  const field = mountField('**a**‸', { highlight: false })
  expect(field.overlay).toBeNull()
  field.type('!')
  field.rerender({ highlight: true })
  expect([field.overlay.textContent, textsOf(field.overlay, '.bold')]).toEqual(['**a**!', ['a']])
})

describe('another highlighter', () => {
  const FENCE = '**b**\n\n```js\nlet a‸\n```'
  const html = (code: string) => code.replace('let', '<span class="mine">let</span>')

  test('colours the fences, and is asked once for each version', () => {
    const highlight = vi.fn(html)
    const field = mountField(FENCE, { highlight })
    highlight.mockClear()
    field.type('b')
    field.select(2)
    field.type('c')
    expect(highlight.mock.calls).toEqual([['let ab', 'js']])
    expect(textsOf(field.overlay, '.mine, .bold')).toEqual(['cb', 'let'])
  })

  test('may be async: late answers land on their own text, and nothing flashes', async () => {
    const answers: (() => void)[] = []
    const field = mountField(FENCE, {
      highlight: (code) => new Promise((done) => answers.push(() => done(html(code)))),
    })
    const answer = () =>
      act(async () =>
        answers
          .splice(0)
          .reverse()
          .forEach((give) => give()),
      )
    expect(textsOf(field.overlay, '.mine')).toEqual([])
    await answer()
    field.type('bc')
    expect(textsOf(field.overlay, '.mine')).toEqual(['let'])
    await answer()
    expect(linesOf(field.overlay)).toContain('<span class="mine">let</span> abc\n')
  })

  test('that takes the place of an earlier one is used at once', () => {
    const field = mountField(FENCE, { highlight: html })
    field.rerender({ highlight: (code) => `<span class="other">${code}</span>` })
    expect(textsOf(field.overlay, '.mine, .other')).toEqual(['let a'])
  })

  test('may end its HTML with a line break', () => {
    const field = mountField(FENCE, { highlight: (code) => `<pre>${html(code)}\n</pre>\n` })
    expect(textsOf(field.overlay, '.mine')).toEqual(['let'])
  })

  test.each([
    ['throws', () => JSON.parse('{')],
    ['rejects', () => Promise.reject(new Error('No grammar'))],
    ['changes the text', (code: string) => html(`${code};`)],
    ['returns nothing', () => undefined],
  ])('that %s leaves the block plain, and warns', async (_, highlight) => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined)
    const field = mountField(FENCE, { highlight: highlight as () => string })
    await act(async () => field.type('b'))
    expect(linesOf(field.overlay)).toContain('let ab\n')
    expect(textsOf(field.overlay, '.bold')).toEqual(['b'])
    expect(warn).toHaveBeenCalled()
  })
})

describe('limits', () => {
  const line = (length: number) => `**a** ${'x'.repeat(length - 6)}`

  test.each([
    [20_000, ['a', 'b']],
    [20_001, ['b']],
  ])('of a line of %i characters and the next, %j are coloured', (length, bold) => {
    const { overlay } = mountField(`short\n\n${line(length)}\n\n**b**`)
    expect(textsOf(overlay, '.bold')).toEqual(bold)
  })

  test('a last line past the limit is plain too', () => {
    expect(textsOf(mountField(line(20_001)).overlay, '.bold')).toEqual([])
  })

  test('a long line that is crowded with markers is plain, until it has fewer', () => {
    const field = mountField(`«${'`a` '.repeat(1000)}»${'**b** '.repeat(100)}\n\n**c**`)
    expect(textsOf(field.overlay, '.bold, .code')).toEqual(['c'])
    field.type('x')
    expect(textsOf(field.overlay, '.bold')).toHaveLength(101)
  })

  test('a line of many spans shows each key', () => {
    const field = mountField(`${'**a** '.repeat(40)}word‸`)
    field.type('s 1')
    expect(field.overlay.textContent).toBe(field.textarea.value)
  })

  test('a text past 2 MB loses only its colour, and says so', () => {
    const field = mountField(`«a»\n\n${'**b** and more\n\n'.repeat(140_000)}`)
    expect(field.overlay).toBeNull()
    expect(screen.getByText(/Highlighting is off/)).toBeTruthy()
    field.press('b', { ctrlKey: true })
    expect(field.textarea.value.slice(0, 5)).toBe('**a**')
    field.setValue('**c**')
    expect(textsOf(field.overlay, '.bold')).toEqual(['c'])
  })

  test.each(['*', '[', '>', '`', '> ', '- ', '*a ', '[a](', '![', '<a ', '_', '|', '~~a'])(
    'a flood of %j can be typed in',
    (marker) => {
      const run = marker.repeat(19_000 / marker.length)
      const field = mountField(`${run}‸\n${run}\n${marker.repeat(50_000)}`)
      field.type('ab')
      expect(field.overlay.textContent).toBe(field.textarea.value)
    },
  )
})
