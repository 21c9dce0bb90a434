import type { Field } from '@mdinput/field'
import type { TextareaSurface } from '../surface/surface'

export type ControlOwner = {
  readonly field: Field
  readonly textarea: TextareaSurface
  readonly options: { onValueChange?: (text: string) => void }
  /** Whether the text is a parent's or a shared one, which a form's reset leaves alone. */
  readonly isControlled: boolean
  /** Takes a text that the writer did not write. */
  impose(value: string): void
}
