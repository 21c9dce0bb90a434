import { applyChange, composeChanges, invertChange, Mapping, changeBetween } from '@mdinput/text'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import * as core from './public'

const holds = (property, numRuns) =>
  fc.assert(property, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: numRuns * Number(process.env.RUNS ?? 1),
  })

/** The old text with each patch as `[removed→inserted]`. */
const shown = (before, after, caret?) =>
  applyChange(
    before,
    changeBetween(before, after, caret).map((patch) => ({
      ...patch,
      inserted: `[${patch.removed}→${patch.inserted}]`,
    })),
  )

test.each([
  'a [→**]cat[→**] sat',
  'un[→**]believ[→**]able',
  '今天[→**]天气[→**]很好',
  '[→other\n]one',
  '[→other\n]one\n\ntwo[→\nand two]',
  '[→> ]one\n[→> ]two',
  '[→_]😀[→_] and [😀→😁]',
  'a [teh→cow] b',
  '[9→10]. nine\n1[0→1]. ten\n1[1→2]. eleven',
  'the [cat→dog] and the [cat→dog]',
])('%j', (marked) => {
  const side = (part) => marked.replace(/\[([^→]*)→([^\]]*)\]/g, part)
  expect(shown(side('$1'), side('$2'))).toBe(marked)
})

test('the caret says where a repeated letter was typed', () =>
  expect([1, 2, 3].map((caret) => shown('ll', 'lll', caret))).toEqual([
    '[→l]ll',
    'l[→l]l',
    'll[→l]',
  ]))

const text = fc
  .array(
    fc.constantFrom('a', 'cat', 'dog', ' ', ' ', '\n', '- ', '1. ', '**', '猫', '😀', '😁', '𝐀'),
    {
      maxLength: 30,
    },
  )
  .map((parts) => parts.join(''))

test('a change gives the new text, inverts, is in order, and splits no character', () =>
  holds(
    fc.property(text, text, fc.nat(40), (before, after, caret) => {
      const change = changeBetween(before, after, caret)
      expect(applyChange(before, change)).toBe(after)
      expect(applyChange(after, invertChange(change))).toBe(before)
      let done = -1
      for (const { from, removed, inserted } of change) {
        expect(from).toBeGreaterThan(done)
        expect(before.slice(from, (done = from + removed.length))).toBe(removed)
        expect(
          [before.slice(0, from), removed, inserted].every((part) => part.isWellFormed()),
        ).toBe(true)
      }
    }),
    2000,
  ))

test('two changes compose', () =>
  holds(
    fc.property(text, text, text, (start, between, end) => {
      const both = composeChanges(
        changeBetween(start, between),
        changeBetween(between, end),
        between,
      )
      expect(applyChange(start, both)).toBe(end)
      expect(applyChange(end, invertChange(both))).toBe(start)
    }),
    1000,
  ))

test('replace-all in a megabyte gives a patch for each match', () => {
  const before = 'The cat sat on the mat, and looked at the door.\n'.repeat(20_000)
  const change = changeBetween(before, before.replaceAll('mat', 'rug'))
  expect([change.length, new Set(change.map(({ removed }) => removed))]).toEqual([
    20_000,
    new Set(['mat']),
  ])
})

test('texts that are too long to compare give one patch', () => {
  const before = 'one two three '.repeat(200_000)
  expect(changeBetween(`a${before}b`, `c${before}d`)).toHaveLength(1)
})

const COMMANDS = `bold italic strikethrough underline code codeBlock link image quote bulletList
  orderedList taskList toggleTask cycleHeading divider table footnote enter softBreak backspace
  indent outdent`.split(/\s+/)

// No command writes these letters, so the nth of them is the same one before and after.
const OWN = /[а-я猫犬]/g
const words = fc
  .array(fc.constantFrom('да', 'кот', 'кофе', 'дом', '猫犬', '**мир**', '`код`'), {
    minLength: 1,
    maxLength: 4,
  })
  .map((parts) => parts.join(' '))
const lines = fc.array(
  fc.tuple(fc.constantFrom('', '\n', '- ', '  - ', '#. ', '#. ', '> ', '\n## '), words),
  {
    minLength: 1,
    maxLength: 12,
    size: 'max',
  },
)

test('a position in untouched text stays on its character through any command', () =>
  holds(
    fc.property(
      lines,
      fc.constantFrom(...COMMANDS),
      fc.nat(),
      fc.nat(60),
      (rows, name, at, length) => {
        let number = 6
        const value = rows
          .map(([lead, line]) => lead.replace('#.', `${++number}.`) + line)
          .join('\n')
        const selectionStart = at % (value.length + 1)
        const selectionEnd = Math.min(value.length, selectionStart + (length % 2) * length)
        const next = core.joinSelection(
          core[name](core.splitSelection({ value, selectionStart, selectionEnd })),
        )
        const [old, fresh] = [value, next.value].map((each) =>
          [...each.matchAll(OWN)].map(({ index }) => index),
        )
        // Enter takes the selected text away, and a command may spell some of it out again.
        fc.pre(old.length === fresh.length)
        const mapping = new Mapping(changeBetween(value, next.value, next.selectionEnd))
        expect(
          old.map((position) => mapping.position(position, 'after')),
          shown(value, next.value, next.selectionEnd),
        ).toEqual(fresh)
      },
    ),
    3000,
  ))
