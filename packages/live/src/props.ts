import type { Extension } from '@codemirror/state'
import { check, TOOLS, type Tool } from '@mdinput/editor'
import type { PreviewOptions } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import type { MdLiveLabels } from './labels'

export type View = 'live' | 'source'

export type MdLiveProps = Omit<MdInputProps, 'labels' | 'onError' | 'plugins'> &
  Omit<PreviewOptions, 'labels' | 'highlight'> & {
    /** The formatted text, or its source in the textarea. */
    view?: View
    defaultView?: View
    onViewChange?: (view: View) => void
    /** What the bar under the text offers. An empty list removes the bar. */
    tools?: readonly Tool[]
    labels?: MdLiveLabels
    /** CodeMirror extensions for the formatted view. They get keys before the field's keymap. */
    codemirror?: Extension
    /** Follows a link that the writer opens, in the place of a new tab. Return `false` to get that tab. */
    onLinkClick?: (href: string, event: MouseEvent) => unknown
  }

const VIEWS = ['live', 'source']

export const checkProps = ({ view, defaultView, tools }: MdLiveProps): void => {
  check('view', view, VIEWS)
  check('defaultView', defaultView, VIEWS)
  for (const tool of tools ?? []) check('tools', tool, TOOLS)
}
