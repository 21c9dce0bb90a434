import type { MdInputEditor } from './editor'
import type { Field, Snapshot } from './field/field'
import type { Keyboard } from './field/keyboard'
import type { UseMdInputOptions } from './options'

/** What our own components need, and users do not. */
export type Inside = {
  field: Field
  keyboard: Keyboard
  options: UseMdInputOptions
  snapshot: Snapshot
  /** The editor of the last render, for handlers that outlive theirs. */
  latest: { editor: MdInputEditor }
}

export const INSIDE = Symbol('mdinput')

export const insideOf = (editor: MdInputEditor): Inside => {
  const inside = (editor as { [INSIDE]?: Inside } | undefined)?.[INSIDE]
  if (!inside) throw new TypeError('mdinput: `editor` must be the object that useMdInput returns.')
  return inside
}
