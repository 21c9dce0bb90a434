import type { Extension } from '@codemirror/state'
import { dropCursor, type EditorView } from '@codemirror/view'
import type { FieldHost } from '@mdinput/react'
import { appHandlers } from './app-handlers'
import type { Relay } from './relay'

const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
  Boolean(dataTransfer?.types.includes('Files'))

/** Gives the clipboard and drops to the app and the features first. CodeMirror does what is left. */
export const transfers = (host: FieldHost, relay: Relay): Extension => {
  let moving = false
  const copy = (
    name: 'onCopy' | 'onCut',
    event: ClipboardEvent,
    { state }: EditorView,
  ): boolean => {
    if (relay.pass(name, event)) host.transfer('onCopy', event.clipboardData!)
    // With nothing selected CodeMirror takes the line, and a textarea nothing.
    return state.selection.ranges.every((range) => range.empty)
  }
  return [
    dropCursor(),
    appHandlers({
      paste: (event) =>
        relay.pass('onPaste', event) && host.transfer('onPaste', event.clipboardData!),
      copy: (event, view) => copy('onCopy', event, view),
      cut: (event, view) => copy('onCut', event, view),
      dragover(event, view) {
        // Files go to the caret, as in the textarea, so no other place is offered.
        view.dom.toggleAttribute('data-md-files', hasFiles(event))
        return relay.pass('onDragOver', event) && host.transfer('onDragOver', event.dataTransfer!)
      },
      dragstart: () => void (moving = true),
      dragend: () => void (moving = false),
      drop(event, view) {
        const isText = !moving && !hasFiles(event) && !host.field.locked
        const at = isText
          ? view.posAtCoords({ x: event.clientX, y: event.clientY }, false)
          : undefined
        const isForeignFile = !moving && hasFiles(event)
        moving = false
        if (at !== undefined) {
          view.focus()
          view.dispatch({ selection: { anchor: at }, userEvent: 'select.pointer' })
        }
        // The caret may have been kept out of hidden source.
        const caret = isText ? host.field.state.selectionEnd : undefined
        const isOpen = relay.pass('onDrop', event)
        // CodeMirror would read a file into the text.
        return (isOpen && host.transfer('onDrop', event.dataTransfer!, caret)) || isForeignFile
      },
    }),
  ]
}
