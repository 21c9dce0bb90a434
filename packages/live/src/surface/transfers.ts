import type { Extension } from '@codemirror/state'
import { dropCursor, type EditorView } from '@codemirror/view'
import type { TextareaHost } from '@mdinput/react'
import type { DragEvent } from 'react'
import { appHandlers } from './app-handlers'
import type { Relay } from './relay'

const hasFiles = ({ dataTransfer }: globalThis.DragEvent): boolean =>
  Boolean(dataTransfer?.types.includes('Files'))

/** Gives the clipboard and drops to the app and the features first. CodeMirror does what is left. */
export const transfers = (host: TextareaHost, relay: Relay): Extension => {
  let moving = false
  // With nothing selected CodeMirror takes the line, and a textarea nothing.
  const isEmpty = ({ state }: EditorView): boolean => state.selection.ranges.every((it) => it.empty)
  return [
    dropCursor(),
    appHandlers({
      paste: (event) => relay.pass('onPaste', event),
      copy: (event, view) => (relay.pass('onCopy', event), isEmpty(view)),
      cut: (event, view) => (relay.pass('onCut', event), isEmpty(view)),
      dragover(event, view) {
        // Files go to the caret, as in the textarea, so no other place is offered.
        view.dom.toggleAttribute('data-md-files', hasFiles(event))
        relay.pass('onDragOver', event)
      },
      dragstart: () => void (moving = true),
      dragend: () => void (moving = false),
      drop(native, view) {
        const event = relay.take<DragEvent<HTMLTextAreaElement>>(native)
        const moves = moving
        moving = false
        if (!event) return false
        if (!moves && !hasFiles(native) && !host.field.locked) {
          const anchor = view.posAtCoords({ x: native.clientX, y: native.clientY }, false)
          view.focus()
          view.dispatch({ selection: { anchor }, userEvent: 'select.pointer' })
        }
        host.editor.textareaProps.onDrop?.(event)
        // With the caret at the drop, it is a paste.
        const paste = Object.assign(event, { clipboardData: event.dataTransfer })
        for (const feature of moves ? [] : host.features)
          if (!paste.defaultPrevented) feature.onPaste?.(paste as never)
        // CodeMirror would read a file into the text.
        return !moves && hasFiles(native)
      },
    }),
  ]
}
