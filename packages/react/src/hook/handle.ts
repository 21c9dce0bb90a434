import { factsOf, spanOf, type Facts, type Selection } from '@mdinput/field'
import { sameItems, type TextState } from '@mdinput/text'
import { INSIDE } from '@mdinput/ui'
import type { EditorHandle, MdInputEditor } from './editor'
import type { FieldHost } from './host'

/** Makes the function that gives the facts of a state, and keeps the last ones. */
export const factsIn = ({ field }: FieldHost): ((state: TextState) => Facts) => {
  let last: { key: unknown[]; facts: Facts } | undefined
  return (state) => {
    const key = [state, field.mode, field.memory.dialect]
    if (!last || !sameItems(key, last.key)) last = { key, facts: factsOf(field, state) }
    return last.facts
  }
}

export const selectionsOf = (selection: Selection): MdInputEditor['selections'] =>
  selection.map(([anchor, head]) => ({ anchor, head }))

type Status = 'element' | 'labels' | 'isReadOnly' | 'isComposing' | 'isSuggesting' | 'peers'

/** The members that tell of the field, and not of its text. */
export const statusOf = (host: FieldHost, options = host.options): Pick<MdInputEditor, Status> => ({
  element: host.surface.element,
  labels: options.labels ?? {},
  isReadOnly: host.field.locked,
  isComposing: host.surface.composing,
  isSuggesting: host.isSuggesting,
  peers: host.peers,
})

/** Gives `handle` members that are read from the field each time, and not from a render. */
export function fillHandle(
  handle: EditorHandle,
  host: FieldHost,
  facts: (state: TextState) => Facts,
  rendered: () => MdInputEditor,
): void {
  const { field, control, features } = host
  const readers: Record<string | symbol, () => unknown> = {
    state: () => control.peek(),
    selections() {
      const state = control.peek()
      const backward = control.element?.selectionDirection === 'backward'
      return selectionsOf(state === field.state ? field.selection : [spanOf(state, backward)])
    },
    canUndo: () => field.history.canUndo,
    canRedo: () => field.history.canRedo,
    active: () => facts(control.peek()).active,
    cursor: () => facts(control.peek()).cursor,
    link: () => facts(control.peek()).link,
    textareaProps: () => rendered().textareaProps,
    accessories: () => rendered().accessories,
    [INSIDE]: () => ({ host, options: host.options, setup: host.setup }),
  }
  for (const name of Object.keys(statusOf(host)) as Status[])
    readers[name] = () => statusOf(host)[name]
  for (const { members } of features)
    for (const name of Object.keys(members ?? {})) readers[name] = () => Reflect.get(members!, name)
  for (const name of Reflect.ownKeys(readers))
    Object.defineProperty(handle, name, { get: readers[name], enumerable: true })
}
