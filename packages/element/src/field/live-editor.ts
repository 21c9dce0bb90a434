import { factsOf } from '@mdinput/field'
import type { MdInputEditor } from '@mdinput/react'
import { insideOf } from '@mdinput/ui'

/** React's editor object is that of one render. A page holds on to this one, which is never behind. */
export function liveEditor(latest: () => MdInputEditor): MdInputEditor {
  const { field } = insideOf(latest()).host
  const facts = () => factsOf(field, field.read(), field.language)
  const now: Partial<Record<keyof MdInputEditor, () => unknown>> = {
    state: () => field.read(),
    canUndo: () => field.history.canUndo,
    canRedo: () => field.history.canRedo,
    active: () => facts().active(),
    cursor: () => facts().cursor,
  }
  const editor = {}
  for (const key of Reflect.ownKeys(latest()) as (keyof MdInputEditor)[])
    Object.defineProperty(editor, key, { enumerable: true, get: now[key] ?? (() => latest()[key]) })
  return editor as MdInputEditor
}
