import { EditorSelection, StateEffect, StateField, Transaction } from '@codemirror/state'
import type { Extension, TransactionSpec } from '@codemirror/state'
import { backspace, deleteBeside, replaceVisible, typeVisible } from '@mdinput/core'
import type { Field, Selection } from '@mdinput/field'
import { LONGEST_COLOURED_TEXT } from '@mdinput/react'
import { applyChange, changeBetween, composeChanges, firstOf, insert, Mapping } from '@mdinput/text'
import type { Change, Replacement, Styler } from '@mdinput/text'
import { safeFilter } from '../format/safe-filter'
import { textOf } from '../format/settings'
import { changesOf, selectionOf } from '../surface/translate'

/** What an edit would do to the source. `side` is set for Backspace (-1) or Delete (1) at a caret. */
type Wish = Replacement & { side?: -1 | 1 }

type Result = { change: Change; selection: Selection }

/**
 * The text from before some deletions that had to move markers, and what they have taken from it.
 * Until the caret moves, keys go on from there, so that a corrected word is still bold.
 */
type Erased = { value: string; from: number; to: number }

const setErased = /* @__PURE__ */ StateEffect.define<Erased>()

const erased = /* @__PURE__ */ StateField.define<Erased | undefined>({
  create: () => undefined,
  update(old, tr) {
    for (const effect of tr.effects) if (effect.is(setErased)) return effect.value
    return tr.docChanged || !tr.newSelection.eq(tr.startState.selection) ? undefined : old
  },
})

const wishesOf = (tr: Transaction): Wish[] => {
  const wishes: Wish[] = []
  tr.changes.iterChanges((from, to, _from, _to, inserted) => {
    const own = tr.startState.selection.ranges.find((it) => it.from <= to && from <= it.to)
    const atCaret = own?.empty && !inserted.length && (own.head === from || own.head === to)
    wishes.push({
      from,
      to,
      insert: `${inserted}`,
      side: atCaret ? (own.head === to ? -1 : 1) : undefined,
    })
  }, true)
  return wishes
}

/** Just after a marker, Backspace takes one level of the block away. */
const removeMarker: Styler = (state, options) => {
  const atCaret = { ...state, left: state.left + state.selection, selection: '' }
  const next = backspace(atCaret, options)
  return next === atCaret ? state : next
}

const stylerFor = ({ from, to, insert, side }: Wish): Styler => {
  if (!side) return from < to ? replaceVisible(insert) : typeVisible(insert)
  return side < 0 ? firstOf(removeMarker, deleteBeside(side)) : deleteBeside(side)
}

/** Grants the wishes of all carets. Undefined if each is right as it is. */
const grant = (field: Field, value: string, wishes: Wish[]): Result | undefined => {
  const editAt = (styler: Styler, text: string, from: number, to: number) =>
    field.edit(styler, { value: text, selection: [[from, to]] })
  const alone = wishes.map((wish) => editAt(stylerFor(wish), value, wish.from, wish.to))
  if (alone.length < 2 || !alone.some(Boolean)) return alone[0]
  let change: Change = []
  let selection: Selection = wishes.map(({ from, to }) => [from, to])
  wishes.forEach((wish, index) => {
    const step = editAt(firstOf(stylerFor(wish), insert(wish.insert)), value, ...selection[index]!)!
    const mapping = new Mapping(step.change)
    change = composeChanges(change, step.change, value)
    value = applyChange(value, step.change)
    selection = selection
      .map(
        ([from, to]) => [mapping.position(from, 'after'), mapping.position(to, 'after')] as const,
      )
      .with(index, step.selection[0]!)
  })
  return { change, selection }
}

/** The deletions so far with one more, if that takes what stood beside them. */
const extended = (old: Erased, value: string, { from, to, side }: Wish): Erased | undefined => {
  if (!side) return from === to ? old : undefined
  const words = value.slice(from, to)
  if (!/^[\p{L}\p{N}\p{M} ,.]+$/u.test(words)) return undefined
  if (side < 0)
    return old.value.endsWith(words, old.from)
      ? { ...old, from: old.from - words.length }
      : undefined
  return old.value.startsWith(words, old.to) ? { ...old, to: old.to + words.length } : undefined
}

/** A link whose text was selected and deleted is gone for good, and so are blocks. */
const mayGoOn = (value: string, { from, to, side }: Wish, { change }: Result): boolean =>
  /[\p{L}\p{N}]/u.test(value.slice(from, to)) &&
  !change.some(({ removed }) => removed.includes('\n') || (!side && removed.includes(']')))

const revise = (field: Field, tr: Transaction): Transaction | TransactionSpec => {
  const state = tr.startState
  const value = textOf(state)
  const wishes = wishesOf(tr)
  const [wish, other] = wishes as [Wish, Wish?]
  const old = state.field(erased)
  let trail = old && !other && !wish.insert.includes('\n') ? extended(old, value, wish) : undefined
  let result: Result | undefined
  if (trail) {
    const styler = firstOf(replaceVisible(wish.insert), insert(wish.insert))
    const edit = field.edit(styler, { value: trail.value, selection: [[trail.from, trail.to]] })!
    result = { ...edit, change: changeBetween(value, applyChange(trail.value, edit.change)) }
  } else result = grant(field, value, wishes)
  if (!result) return tr
  if (!trail && !other && result.change[0] && mayGoOn(value, wish, result))
    trail = { ...wish, value }
  const selection = selectionOf(result.selection)
  const isStep = wish.side && !/[\p{L}\p{N}]/u.test(value.slice(wish.from, wish.to))
  return {
    changes: changesOf(result.change),
    selection: EditorSelection.create(
      selection.ranges,
      Math.min(state.selection.mainIndex, selection.ranges.length - 1),
    ),
    effects: trail && !wish.insert && !tr.isUserEvent('delete.cut') ? setErased.of(trail) : [],
    // Taking a marker away is an undo step of its own.
    userEvent: isStep ? 'delete' : tr.annotation(Transaction.userEvent),
    scrollIntoView: true,
  }
}

const EDITS = ['input.type', 'input.paste', 'input.drop', 'delete']

/** Turns each edit of the source into the edit of the formatted text that the writer meant. */
export const revising = (field: Field): Extension => [
  erased,
  safeFilter((tr) => {
    const isEdit = tr.docChanged && EDITS.some((name) => tr.isUserEvent(name))
    const isFormatted = tr.startState.doc.length <= LONGEST_COLOURED_TEXT
    return isEdit && isFormatted && !tr.isUserEvent('input.type.compose') ? revise(field, tr) : tr
  }),
]
