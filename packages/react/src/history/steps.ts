import { composeChanges, type Change } from '@mdinput/core'
import { sameSpan, type Kind, type Span } from '@mdinput/field'

/** One entry of the history: its patches, never a copy of the document. */
export type Step = { change: Change; before: Span; after: Span; kind: Kind; time: number }

const PAUSE = 1000

/** Whether `next` belongs in the same undo step as `last`. */
export const continues = (last: Step, next: Step): boolean => {
  if (next.kind === 'rewrite') return true
  if (next.kind === 'drop') return last.kind === 'drag'
  if (next.kind !== last.kind || next.kind === 'whole' || next.kind === 'drag') return false
  if (next.kind === 'compose') return true
  if (next.time - last.time > PAUSE || !sameSpan(last.after, next.before)) return false
  const startsWord =
    /\s$/.test(last.change.at(-1)!.inserted) && /^\S/.test(next.change[0]!.inserted)
  return !startsWord
}

/** One step with the effect of both. `between` is the text after `last` and before `next`. */
export const merge = (last: Step, next: Step, between: string): Step => {
  const change = composeChanges(last.change, next.change, between)
  const kind = next.kind === 'rewrite' ? last.kind : next.kind
  return { ...next, change, kind, before: last.before }
}

/** A slice keeps the whole string it was cut from alive. Joining and cutting again makes a copy. */
const copy = (text: string): string => ` ${text}`.slice(1)

export const detached = (step: Step): Step => ({
  ...step,
  change: step.change.map(({ from, removed, inserted }) => ({
    from,
    removed: copy(removed),
    inserted: copy(inserted),
  })),
})
