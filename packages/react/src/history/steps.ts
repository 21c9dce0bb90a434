import { mapSelection, sameSelection, type Kind, type Selection } from '@mdinput/field'
import { composeChanges, copyOf, invertChange, transform, type Change } from '@mdinput/text'

/** One entry of the history: its patches, never a copy of the document. */
export type Step = {
  change: Change
  before: Selection
  after: Selection
  kind: Kind
  time: number
  group?: object
}

const PAUSE = 1000

/** Whether `next` belongs in the same undo step as `last`. */
export const continues = (last: Step, next: Step): boolean => {
  if (next.kind === 'rewrite') return true
  if (next.group || last.group) return next.group === last.group
  if (next.kind === 'drop') return last.kind === 'drag'
  if (next.kind !== last.kind || next.kind === 'whole' || next.kind === 'drag') return false
  if (next.kind === 'compose') return true
  if (next.time - last.time > PAUSE || !sameSelection(last.after, next.before)) return false
  const startsWord =
    /\s$/.test(last.change.at(-1)?.inserted ?? '') && /^\S/.test(next.change[0]!.inserted)
  return !startsWord
}

/** One step with the effect of both. `between` is the text after `last` and before `next`. */
export const merge = (last: Step, next: Step, between: string): Step => {
  const change = composeChanges(last.change, next.change, between)
  const kind = next.kind === 'rewrite' ? last.kind : next.kind
  return { ...next, change, kind, before: last.before, group: last.group }
}

/** The same two steps, as if they had been made in the other order. */
export const swapped = (first: Step, second: Step): [second: Step, first: Step] => {
  const undo = invertChange(first.change)
  const alone = transform(second.change, undo, true)
  const undoLater = transform(undo, second.change, false)
  const moved = (step: Step, change: Change, before: Change, after: Change): Step => ({
    ...step,
    change,
    before: mapSelection(step.before, before),
    after: mapSelection(step.after, after),
  })
  return [
    moved(second, alone, undo, undoLater),
    moved(first, invertChange(undoLater), alone, second.change),
  ]
}

export const isEmpty = ({ change }: Step): boolean =>
  change.every(({ removed, inserted }) => removed === inserted)

export const detached = (step: Step): Step => ({
  ...step,
  change: step.change.map(({ from, removed, inserted }) => ({
    from,
    removed: copyOf(removed),
    inserted: copyOf(inserted),
  })),
})
