import * as all from '@mdinput/features'
import type { Feature } from '@mdinput/ui'

// The only place where the field meets its features.

/** Their views stand in this order, and a paste goes to them in it. */
export const features: readonly Feature[] = [
  all.find,
  all.suggestions,
  all.upload,
  all.paste,
  all.diagnostics,
  all.shared,
]

export type FeatureOptions<Editor> = all.SuggestionOptions<Editor> &
  all.UploadOptions &
  all.PasteOptions &
  all.DiagnosticOptions &
  all.SharedOptions

export type FeatureMembers = all.FindMembers & all.UploadMembers & all.DiagnosticMembers

export type FeatureAction = 'find' | 'upload'
