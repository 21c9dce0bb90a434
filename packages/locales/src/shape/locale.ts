import type { defaultEditorLabels } from '@mdinput/editor'
import type { defaultLiveLabels } from '@mdinput/live'
import type { layoutLabels, PreviewLabels } from '@mdinput/preview'
import type { defaultLabels } from '@mdinput/ui'

/** A whole translation. An app without MdLive or the layout plugin may leave their strings out. */
export type Locale = Record<keyof (typeof defaultLabels & typeof defaultEditorLabels), string> &
  PreviewLabels &
  Partial<typeof defaultLiveLabels & typeof layoutLabels>
