import { fill } from '@mdinput/core'
import type { FieldOptions } from './options'

/** The names of the commands, and what the field itself says. `{name}` stands for a value. */
export const fieldLabels = {
  bold: 'Bold',
  italic: 'Italic',
  underline: 'Underline',
  strikethrough: 'Strikethrough',
  code: 'Code',
  codeBlock: 'Code block',
  link: 'Link',
  image: 'Image',
  heading: 'Heading',
  quote: 'Quote',
  bulletList: 'Bulleted list',
  orderedList: 'Numbered list',
  taskList: 'Task list',
  toggleTask: 'Tick task',
  divider: 'Divider',
  table: 'Table',
  footnote: 'Footnote',
  undo: 'Undo',
  redo: 'Redo',
  toggleOn: '{name} on',
  toggleOff: '{name} off',
  taskChecked: 'Task checked',
  taskUnchecked: 'Task not checked',
  listItem: 'New list item',
  listEnded: 'End of list',
  tabCaptured: 'Tab now indents.',
  tabReleased: 'Tab now moves focus.',
  tooLong: 'Not applied: the text would pass the limit of {max} characters.',
}

export type FieldLabelName = keyof typeof fieldLabels

/** Makes the function that reads a string from the app's `labels`, or else from `defaults`. */
export const labeller =
  <Name extends string>(defaults: Record<Name, string>) =>
  (labels: FieldOptions['labels'], name: Name, values?: Record<string, string | number>): string =>
    fill(labels?.[name] ?? defaults[name], values)

export const label = /* @__PURE__ */ labeller(fieldLabels)
