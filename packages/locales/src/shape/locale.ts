import type { defaultEditorLabels } from '@mdinput/editor'
import type { defaultLiveLabels } from '@mdinput/live'
import type { layoutLabels, PreviewLabels } from '@mdinput/preview'
import type { defaultLabels } from '@mdinput/ui'

type Names = keyof (typeof defaultLabels & typeof defaultEditorLabels)

/** A translation that was whole before these came still has the type. */
type Optional = Extract<
  Names,
  | `toggle${'On' | 'Off'}`
  | `task${'Checked' | 'Unchecked'}`
  | `list${'Item' | 'Ended'}`
  | `send${'Cancel' | 'Cancelled' | 'Failed'}`
  | `length${'Under' | 'Over'}`
  | 'pasteCut'
  | 'uploadRemoved'
>

/** A whole translation. An app without MdLive or the layout plugin may leave their strings out. */
export type Locale = Record<Exclude<Names, Optional>, string> &
  Partial<Record<Optional, string>> &
  PreviewLabels &
  Partial<typeof defaultLiveLabels & typeof layoutLabels>
