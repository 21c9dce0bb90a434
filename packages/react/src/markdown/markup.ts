import { definedIn, halfTypedLine } from '@mdinput/core'
import type { Markup } from '@mdinput/textarea'
import { colourProse } from './prose'
import { regionsIn } from './regions'

/** Colours Markdown as the commands read it. */
export const markdownMarkup: Markup = {
  regionsIn,
  colourProse,
  contextOf: definedIn,
  halfTypedLine,
}
