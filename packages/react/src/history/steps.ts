import { applyPatch, invertPatch, type Patch } from '@mdinput/core'

export type Span = readonly [start: number, end: number]

/**
 * How an edit came about, as far as grouping cares. A `whole` edit is always a step of its own; a
 * `rewrite` is the parent's correction of the edit before it.
 */
export type Kind =
  'type' | 'backspace' | 'delete' | 'compose' | 'drag' | 'drop' | 'whole' | 'rewrite'

/** One entry of the history: a patch, never a copy of the document. */
export type Step = { patch: Patch; before: Span; after: Span; kind: Kind; time: number }

const PAUSE = 1000

export const sameSpan = (a: Span, b: Span): boolean => a[0] === b[0] && a[1] === b[1]

/** Whether `next` belongs in the same undo step as `last`. */
export const continues = (last: Step, next: Step): boolean => {
  if (next.kind === 'rewrite') return true
  if (next.kind === 'drop') return last.kind === 'drag'
  if (next.kind !== last.kind || next.kind === 'whole' || next.kind === 'drag') return false
  if (next.kind === 'compose') return true
  if (next.time - last.time > PAUSE || !sameSpan(last.after, next.before)) return false
  const startsWord = /\s$/.test(last.patch.inserted) && /^\S/.test(next.patch.inserted)
  return !startsWord
}

/** One step with the effect of both. `between` is the text after `last` and before `next`. */
export const merge = (last: Step, next: Step, between: string): Step => {
  const from = Math.min(last.patch.from, next.patch.from)
  const to = Math.max(
    last.patch.from + last.patch.inserted.length,
    next.patch.from + next.patch.removed.length,
  )
  const across = (patch: Patch): string =>
    applyPatch(between.slice(from, to), { ...patch, from: patch.from - from })
  const patch = { from, removed: across(invertPatch(last.patch)), inserted: across(next.patch) }
  const kind = next.kind === 'rewrite' ? last.kind : next.kind
  return { ...next, patch, kind, before: last.before }
}

/** A slice keeps the whole string it was cut from alive. Joining and cutting again makes a copy. */
const copy = (text: string): string => ` ${text}`.slice(1)

export const detached = (step: Step): Step => ({
  ...step,
  patch: { ...step.patch, removed: copy(step.patch.removed), inserted: copy(step.patch.inserted) },
})
