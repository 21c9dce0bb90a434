import { clampSpan } from '@mdinput/field'
import type { FeatureState, Host } from '@mdinput/ui'
import { bounded, copied, VERSION, type Saved } from '../history/snapshot'
import type { Step } from '../history/steps'
import type { Timeline } from '../history/timeline'
import type { Parent } from '../parent/parent'

type RestoreOwner = Host<{ shared?: unknown }> & {
  readonly timeline: Timeline
  readonly parent: Parent
  readonly features: readonly FeatureState[]
}

export function snapshotOf({ field, surface, timeline }: RestoreOwner): Saved {
  const { value: text } = field.read()
  const { undo, redo } = timeline.steps
  const position = surface.positionAt(0)
  const y = (position && surface.boxAt(position).top) - (surface.scroller?.scrollTop ?? 0)
  const rest = { selection: field.selection, undo: bounded(undo), redo: bounded(redo) }
  return { version: VERSION, text, scroll: [position, y], ...copied(rest) }
}

export function restore(host: RestoreOwner, { text, selection, scroll, undo, redo }: Saved): void {
  const { field, timeline, parent } = host
  host.surface.finishComposition()
  const { value } = field.read()
  // A shared text is everyone's, and so is not for one writer to put back.
  const isOwn = !host.options.shared
  const isNew = isOwn && text !== value
  if (isNew) {
    for (const feature of host.features) feature.reset?.()
    field.ranges.clear()
  }
  const change = isNew ? [{ from: 0, removed: value, inserted: text }] : []
  field.dispatch({ change, selection, origin: 'parent' })
  if (isOwn) {
    const stepsOf = (saved: Saved['undo']): Step[] =>
      saved.map(({ change, before, after }) => ({ change, before, after, kind: 'whole', time: 0 }))
    timeline.steps = { undo: stepsOf(undo), redo: stepsOf(redo) }
    parent.restored(isNew)
  }
  host.render()
  const { state } = field
  const [position] = clampSpan(scroll, state.value.length)
  const scrollBack = (): unknown =>
    field.state === state && host.surface.scrollTo(position, scroll[1])
  scrollBack()
  // By then the field has grown to its new text.
  globalThis.requestAnimationFrame?.(scrollBack)
}
