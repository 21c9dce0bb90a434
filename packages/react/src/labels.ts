/** Every string that the field shows or speaks. `{name}` stands for a value. */
export const defaultLabels = {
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
  dropFiles: 'Drop to upload',
  uploading: 'Uploading {name}',
  uploaded: 'Uploaded {name}.',
  uploadFailed: '{name} was not uploaded. {reason}',
  uploadWrongType: 'Only these types are accepted: {accept}.',
  uploadTooLarge: 'It is larger than {max}.',
  uploadNoPlace: 'The field cannot take more text.',
  uploadCancel: 'Cancel',
  uploadRetry: 'Retry',
  uploadDismiss: 'Dismiss',
  tabCaptured: 'Tab now indents.',
  tabReleased: 'Tab now moves focus.',
  tooLong: 'Not applied: the text would pass the limit of {max} characters.',
  tooLargeToColour: 'Highlighting is off for text this long.',
  count: '{count} characters',
  countOfMax: '{count} / {max}',
}

export type LabelName = keyof typeof defaultLabels

/** Any of the built-in strings, and the labels of your own commands by their ids. */
export type Labels = Partial<Record<LabelName | (string & {}), string>>

export const fill = (template: string, values: Record<string, string | number> = {}): string =>
  template.replace(/\{(\w+)\}/g, (blank, name: string) => String(values[name] ?? blank))

export const label = (
  labels: Labels | undefined,
  name: LabelName,
  values?: Record<string, string | number>,
): string => fill(labels?.[name] ?? defaultLabels[name], values)
