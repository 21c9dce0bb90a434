import { EditorState, type Extension } from '@codemirror/state'
import { EditorView, highlightActiveLine, lineNumbers, placeholder } from '@codemirror/view'
import type { Highlighter } from '@mdinput/highlight'
import type { Choices } from '../format/settings'

/** All that the app's props say about the view. Apart from `highlight` and `codemirror`, it is plain data. */
export type ViewOptions = Choices & {
  highlight: boolean | Highlighter
  codemirror: Extension[]
  attributes: Record<string, string>
  placeholder?: string
  lineNumbers?: boolean
  currentLine?: boolean
  nonce?: string
}

export const extensionsFor = (options: ViewOptions): Extension => [
  options.codemirror,
  EditorState.readOnly.of(options.locked),
  EditorView.editable.of(!options.attributes['aria-disabled']),
  EditorView.contentAttributes.of(options.attributes),
  // Code runs from left to right, whichever way the text around it does.
  EditorView.perLineTextDirection.of(true),
  options.nonce ? EditorView.cspNonce.of(options.nonce) : [],
  options.placeholder ? placeholder(options.placeholder) : [],
  options.lineNumbers ? lineNumbers() : [],
  options.currentLine ? highlightActiveLine() : [],
]
