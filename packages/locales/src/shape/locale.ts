import type { defaultEditorLabels } from '@mdinput/editor'
import type { defaultLiveLabels } from '@mdinput/live'
import type { PreviewLabels } from '@mdinput/preview'
import type { defaultLabels } from '@mdinput/ui'

type Name = keyof (typeof defaultLabels & PreviewLabels & typeof defaultEditorLabels)

/** A whole translation. That of an app without MdLive may leave its strings out. */
export type Locale = Record<Name, string> & Partial<typeof defaultLiveLabels>
