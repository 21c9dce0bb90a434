import { defaultPreviewLabels } from '@mdinput/preview'
import { defaultLabels } from '@mdinput/ui'
import { defaultEditorLabels, type Locale } from '../labels'

/** English: the defaults, and the list of keys for a translation of your own. */
export const en: Locale = { ...defaultLabels, ...defaultPreviewLabels, ...defaultEditorLabels }
