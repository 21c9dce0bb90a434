import type { defaultEditorLabels } from '@mdinput/editor'
import type { extensionLabels } from '@mdinput/extensions'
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

/** A whole translation. An app without MdLive, the layout plugin or the extensions may leave their strings out. */
export type Locale = Record<Exclude<Names, Optional>, string> &
  Partial<Record<Optional, string>> &
  PreviewLabels &
  Partial<typeof defaultLiveLabels & typeof layoutLabels & typeof extensionLabels>
