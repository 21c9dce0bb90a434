import { defaultEditorLabels } from '@mdinput/editor'
import { extensionLabels } from '@mdinput/extensions'
import { defaultLiveLabels } from '@mdinput/live'
import { defaultPreviewLabels, layoutLabels } from '@mdinput/preview'
import { defaultLabels } from '@mdinput/ui'
import type { Locale } from './shape/locale'

/** English: the defaults, and the list of keys for a translation of your own. */
export const en: Locale = {
  ...defaultLabels,
  ...defaultPreviewLabels,
  ...defaultEditorLabels,
  ...defaultLiveLabels,
  ...layoutLabels,
  ...extensionLabels,
}

export type { Locale }
