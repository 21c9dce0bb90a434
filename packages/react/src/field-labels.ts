import { fill } from '@mdinput/core'
import type { Labels } from './labels'

/** The strings that the first load needs. `{name}` stands for a value. */
export const fieldLabels = {
  field: 'Markdown text',
  toolbar: 'Formatting',
  more: 'More formatting',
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
  upload: 'Attach files',
  uploadFailed: '{name} was not uploaded. {reason}',
  find: 'Find and replace',
  tabCaptured: 'Tab now indents.',
  tabReleased: 'Tab now moves focus.',
  tooLong: 'Not applied: the text would pass the limit of {max} characters.',
  tooLargeToColour: 'Highlighting is off for text this long.',
  count: '{count} characters',
  countOfMax: '{count} / {max}',
}

export type FieldLabelName = keyof typeof fieldLabels

/** Makes the function that reads a string from the app's `labels`, or else from `defaults`. */
export const labeller =
  <Name extends string>(defaults: Record<Name, string>) =>
  (labels: Labels | undefined, name: Name, values?: Record<string, string | number>): string =>
    fill(labels?.[name] ?? defaults[name], values)

export const label = /* @__PURE__ */ labeller(fieldLabels)
