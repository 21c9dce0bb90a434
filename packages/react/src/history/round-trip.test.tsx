import * as core from '@mdinput/core'
import { fireEvent } from '@testing-library/react'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { edit, mountField, type Answer } from '../testing/mount-field'

type Mounted = ReturnType<typeof mountField>

const STYLERS = ['bold', 'code', 'quote', 'orderedList', 'enter', 'indent', 'table'] as const
const text = fc
  .array(fc.constantFrom('a', 'x', 'cat', ' ', '\n', '- ', '**', '`', '> ', '猫'), { maxLength: 8 })
  .map((parts) => parts.join(''))

const ACTIONS = {
  type: (field, words) => field.type(words),
  paste: (field, words) => edit(field.textarea, 'insertFromPaste', words),
  backspace: (field) => edit(field.textarea, 'deleteContentBackward'),
  delete: (field) => edit(field.textarea, 'deleteContentForward'),
  select: (field, words, at) => field.select(at, at + (words.length % 4)),
  style: (field, _, at) => field.call((editor) => editor.run(core[STYLERS[at % STYLERS.length]!])),
  replace: (field, words, at) => field.call((editor) => editor.replaceRange(at, at + 2, words)),
  compose(field, words) {
    fireEvent.compositionStart(field.textarea)
    for (const letter of words) edit(field.textarea, 'insertCompositionText', letter)
    fireEvent.compositionEnd(field.textarea)
  },
  outside: (field, words) => field.setValue(words),
  undo: (field) => field.undo(),
  redo: (field) => field.redo(),
  batch: (field, words) =>
    field.call((editor) => {
      editor.insert(words)
      editor.undo()
      editor.undo()
      editor.redo()
    }),
} satisfies Record<string, (field: Mounted, words: string, at: number) => unknown>

const actions = fc.array(
  fc.tuple(
    fc.constantFrom(...(Object.keys(ACTIONS) as (keyof typeof ACTIONS)[])),
    text,
    fc.nat(30),
  ),
  { maxLength: 25, size: 'max' },
)

const count = (value: string): number => value.split('x').length
const fewExes: Answer = (value, set) => set(count(value) > 3 ? value.replace('x', 'y') : value)

test.each([
  ['controlled', {}],
  ['uncontrolled', { uncontrolled: true }],
  ['under a parent that rewrites', { answer: fewExes }],
])(
  '%s, any edits undo to the exact start and redo to the exact end',
  (_, options) => {
    fc.assert(
      fc.property(text, actions, (start, steps) => {
        const field = mountField(start, { ...options, toolbar: false, highlight: false })
        for (const [name, words, at] of steps) {
          ACTIONS[name](field, words, at)
          expect(field.editor.state.value).toBe(field.textarea.value)
        }
        // The parent would rewrite the steps of the way back too.
        field.rerender({ answer: undefined, toolbar: false, highlight: false })
        const end = field.textarea.value
        let undone = 0
        for (; field.editor.canUndo && undone < 999; undone++) field.undo()
        expect(field.textarea.value).toBe(start)
        while (undone--) field.redo()
        expect(field.textarea.value).toBe(end)
        field.unmount()
      }),
      { seed: 2, numRuns: 30 },
    )
  },
  240_000,
)
