import type { Editor, Setup } from '@mdinput/field'
import type { CommonOptions, Host } from './feature'

/** What our own components need of an editor object, and users do not. */
export type Inside = { host: Host; options: CommonOptions; setup: Setup }

export const INSIDE = Symbol('mdinput')

export const insideOf = (editor: Editor): Inside => {
  const inside = (editor as { [INSIDE]?: Inside } | undefined)?.[INSIDE]
  if (inside) return inside
  throw new TypeError('mdinput: `editor` must be what useMdInput returns, or what editorRef gets.')
}
