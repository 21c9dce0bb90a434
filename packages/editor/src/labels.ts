import type { PreviewLabels } from '@mdinput/preview'
import { labeller } from '@mdinput/field'
import type { Labels } from '@mdinput/ui'

/** Every string that the editor adds to those of the field and the preview. */
export const defaultEditorLabels = {
  views: 'Editor view',
  write: 'Write',
  preview: 'Preview',
  nothingToPreview: 'Nothing to preview yet.',
  outline: 'Outline',
  noHeadings: 'Headings will be listed here.',
  cheatSheet: 'Cheat sheet',
  sampleText: 'text',
  closePanel: 'Close',
  fullScreen: 'Full screen',
  exitFullScreen: 'Exit full screen',
  wordCount: 'Words: {count}',
}

type EditorLabels = typeof defaultEditorLabels

/** The strings of MdEditor, by name. `mdinput/locales/en` lists them all. */
export type MdEditorLabels = Labels & Partial<PreviewLabels & EditorLabels>

export const label = /* @__PURE__ */ labeller(defaultEditorLabels)
