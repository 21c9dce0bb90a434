import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as core from './public'
import { expected, meaning, read } from './testing/judge'
import { KINDS, pickSelection, readmes, seeded } from './testing/samples'

const FORMATS = ['bold', 'italic', 'strikethrough', 'underline']
const cut = (value, { from, to }) =>
  core.splitSelection({ value, selectionStart: from, selectionEnd: to })
const join = (state) => core.joinSelection(state).value
const holds = (property, numRuns) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  })

const word = fc.constantFrom(
  'cat',
  'tea',
  'naïve',
  'мир',
  '引用',
  '42',
  'a_b',
  '(dog)',
  'end.',
  '“so”',
)
const phrase = (part) =>
  fc.array(part, { minLength: 1, maxLength: 4 }).map((parts) => parts.join(' '))
const marked = (inner, ...pairs) =>
  fc.tuple(fc.constantFrom(...pairs), inner).map(([pair, text]) => pair.replace('…', text))
const span = marked(phrase(word), '_…_', '*…*', '~~…~~', '`…`', '[…](/u)')
const line = phrase(
  fc.oneof(word, word, span, marked(phrase(fc.oneof(word, span)), '**…**', '__…__')),
)
const block = fc.oneof(
  marked(line, '…', '## …', '> …', '1. …', '- [ ] …'),
  fc
    .tuple(
      fc.constantFrom('- $1\n  - $2', '> $1\n> $2', '$1\n$2', '| $1 | $2 |\n|-|-|'),
      line,
      line,
    )
    .map(([shape, a, b]) => shape.replace('$1', a).replace('$2', b)),
)
const documents = fc
  .array(block, { minLength: 1, maxLength: 3 })
  .map((blocks) => blocks.join('\n\n'))

const checkRule = (source, before, range, format) => {
  const once = core[format](cut(source, range))
  const after = read(join(once))
  expect(meaning(after), `${format}: ${JSON.stringify(once.selection)}`).toEqual(
    expected(before, range, format),
  )
  const selected = before.letters.filter(({ offset }) => range.from <= offset && offset < range.to)
  // Mixed text has no state to go back to: the first press made it all one.
  if (new Set(selected.map(({ formats }) => formats.includes(format))).size > 1) return
  expect(
    meaning(read(join(core[format](once)))),
    `${format} twice: ${JSON.stringify(once.selection)}`,
  ).toEqual(meaning(before))
}

test('the rule holds on generated documents, and a second press restores the meaning', () => {
  holds(
    fc.property(
      documents,
      fc.nat(),
      fc.nat(),
      fc.constantFrom(...FORMATS),
      (source, a, b, format) => {
        const before = read(source)
        const letters = before.letters.filter(({ code }) => !code)
        fc.pre(letters.length > 0)
        const [first, last] = [a, b].map((n) => n % letters.length).sort((x, y) => x - y)
        checkRule(
          source,
          before,
          { from: letters[first].offset, to: letters[last].offset + 1 },
          format,
        )
      },
    ),
    400,
  )
})

test('the rule holds on real READMEs', () => {
  const random = seeded(7)
  // To micromark the marker of an alert is text, but formatting it would undo the alert.
  const sources = readmes(1500, 4000).filter((source) => !source.includes('> [!'))
  let checked = 0
  while (checked < 80) {
    const source = sources[random(sources.length)]
    const before = read(source)
    const range = pickSelection(before, Object.keys(KINDS)[checked % 4], random)
    if (range) checkRule(source, before, range, FORMATS[checked++ % 3])
  }
})

test('on plain text a second press restores the exact source', () => {
  const plain = phrase(fc.constantFrom('cat', 'мир', '引用', 'tea,', '(dog)'))
  const names = [...FORMATS, 'code', 'quote', 'bulletList', 'orderedList', 'taskList']
  holds(
    fc.property(
      plain,
      fc.nat(30),
      fc.nat(30),
      fc.constantFrom(...names),
      (source, from, to, name) => {
        expect(join(core.pipe(core[name], core[name])(cut(source, { from, to })))).toBe(source)
      },
    ),
    400,
  )
})

const soup = fc
  .array(
    fc.constantFrom(
      ...'*_~`>-#|[]()!\\<\t\n\n\n   aé👍',
      '- ',
      '> ',
      '1. ',
      '```',
      '[ ] ',
      '\n  ',
      '|-|',
      '<u>',
      '</u>',
      'word',
      '$$',
      ':::a',
      '[^a]: ',
      '---',
      '\r\n',
      'http://a.b',
    ),
    { maxLength: 25, size: 'max' },
  )
  .map((parts) => parts.join(''))
const STYLERS =
  'bold italic strikethrough underline code codeBlock link image quote bulletList orderedList taskList toggleTask cycleHeading divider table footnote softBreak enter backspace indent outdent moveLineUp moveLineDown'.split(
    ' ',
  )

test('no Styler throws on any text, and none loses a letter', () => {
  const count = (text) => text.match(/[éwod引]/g)?.length ?? 0
  holds(
    fc.property(fc.oneof(soup, documents), fc.nat(60), fc.nat(12), (source, from, length) => {
      const state = cut(source, { from, to: from + Math.max(0, length - 4) })
      for (const name of STYLERS) {
        const next = core[name](state)
        const replaces = /enter|softBreak|backspace/.test(name) && state.selection
        // Taking off a link or a fence takes its destination or language too.
        const unwraps = /link|image|code/.test(name) && /\]\(|```|~~~/.test(source)
        if (!replaces && !unwraps)
          expect(count(join(next)), name).toBeGreaterThanOrEqual(count(source))
      }
    }),
    500,
  )
})
