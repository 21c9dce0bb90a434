import type { Extension } from '@codemirror/state'
import { check, TOOLS, type Tool } from '@mdinput/editor'
import type { PreviewOptions } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import type { MdLiveLabels } from './labels'

/** `live` is the formatted text, and `source` the textarea. */
export type View = 'live' | 'source'

/** All props of MdInput, the preview's options, and these. `minRows` and `maxRows` default to 6 and 24. */
export type MdLiveProps = Omit<MdInputProps, 'labels' | 'onError' | 'plugins'> &
  Omit<PreviewOptions, 'labels' | 'highlight'> & {
    /** The view to show, if you control it. A switch keeps the history, the selection and the scroll position. */
    view?: View
    /** The view to start in. Default `live`. */
    defaultView?: View
    /** Called when the writer switches views, and with `source` if the formatted view fails. */
    onViewChange?: (view: View) => void
    /** What the bar under the text offers. An empty list removes the bar. */
    tools?: readonly Tool[]
    /** Replaces any string of the field, the preview or the editor. Pass a locale to translate them all. */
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
