import { firstOf, insert, type Styler } from '@mdinput/text'
import type { Mode } from './mode'

/** Makes room for what is pasted or uploaded. In formatted text, the selection goes as it does for the Delete key. */
export const clearing =
  ({ formatted }: Mode): Styler =>
  (state, options) =>
    formatted && state.selection
      ? firstOf(formatted.replace(''), insert(''))(state, options)
      : state
