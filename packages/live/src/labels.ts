import type { MdEditorLabels } from '@mdinput/editor'
import { labeller } from '@mdinput/field'
import { tableLabels } from '@mdinput/ui'

/** Every string that MdLive adds to those of the field, the preview and the editor. */
export const defaultLiveLabels = {
  showSource: 'Markdown source',
  tooLargeToFormat: 'Text this long is shown as plain source.',
  formattingFailed: 'The formatted view stopped working, so this is the source. Your text is safe.',
  linkOpen: 'Open link',
  linkEdit: 'Edit link',
  linkRemove: 'Remove link',
  linkAddress: 'Link address',
  linkSave: 'Save link',
  ...tableLabels,
  imageWidth: 'Image width',
  indent: 'Indent',
  outdent: 'Outdent',
  cell: 'Column {column}, row {row}',
  namedCell: '{name}, column {column}, row {row}',
  rowAdded: 'Row added.',
  rowRemoved: 'Row removed.',
  columnAdded: 'Column added.',
  columnRemoved: 'Column removed.',
}

export type LiveLabelName = keyof typeof defaultLiveLabels

/** The strings of MdLive, by name. `mdinput/locales/en` lists them all. */
export type MdLiveLabels = MdEditorLabels & Partial<typeof defaultLiveLabels>

export const label = /* @__PURE__ */ labeller(defaultLiveLabels)
