import type { Extension } from '@codemirror/state'
import { dropCursor, EditorView, ViewPlugin } from '@codemirror/view'
import { restingPlace } from '@mdinput/core'
import { isApple, listen } from '@mdinput/dom'
import type { PreviewOptions } from '@mdinput/preview'
import type { FieldHost } from '@mdinput/react'
import type { Point } from '@mdinput/ui'
import { reading } from '../format/settings'
import { completeLater, copyOf, putOn, renderer, type Copy } from '../revise/clipboard'
import { dropCopy } from '../revise/move'
import { drawingAround } from '../format/look'
import { appHandlers } from './app-handlers'
import type { Relay } from './relay'

const hasFiles = ({ dataTransfer }: DragEvent): boolean =>
  Boolean(dataTransfer?.types.includes('Files'))

export const dropPlace = (view: EditorView, { clientX: x, clientY: y }: Point): number => {
  const at = view.posAtCoords({ x, y }, false)
  return reading(view.state, (text) => restingPlace(text, at, { from: at, way: 'aimed' }))
}

/** Gives the clipboard and drops to the app and the features first. What is copied carries its formats. */
export const transfers = (
  host: FieldHost,
  relay: Relay,
  preview: () => PreviewOptions,
): Extension => {
  /** What is being dragged out of the view. */
  let dragged: Copy | undefined

  const copy = (name: 'onCopy' | 'onCut', event: ClipboardEvent, view: EditorView): boolean => {
    const { state } = view
    // With nothing selected CodeMirror would take the line, and a textarea takes nothing.
    if (!relay.pass(name, event) || state.selection.ranges.every(({ empty }) => empty)) return true
    const own = copyOf(state)
    if (!putOn(event.clipboardData!, own, preview())) completeLater(own, preview())
    host.transfer('onCopy', event.clipboardData!)
    if (name === 'onCut' && !state.readOnly)
      view.dispatch(state.replaceSelection(''), { userEvent: 'delete.cut', scrollIntoView: true })
    return true
  }

  const drop = (event: DragEvent, view: EditorView): boolean => {
    const own = dragged
    dragged = undefined
    const { main } = view.state.selection
    const isText = (own || !hasFiles(event)) && !host.field.locked
    const at = isText ? dropPlace(view, event) : undefined
    if (at !== undefined) view.focus()
    if (at !== undefined && !own)
      view.dispatch({ selection: { anchor: at }, userEvent: 'select.pointer' })
    if (!relay.pass('onDrop', event)) return true
    // CodeMirror would read a file into the text.
    if (!own) return host.transfer('onDrop', event.dataTransfer!, at, event) || hasFiles(event)
    const keeps = isApple() ? event.altKey : event.ctrlKey
    if (at !== undefined && (keeps || at < main.from || at > main.to))
      dropCopy(host.field, own, at, keeps ? undefined : main)
    return true
  }

  // After CodeMirror's own handler, which would put the source in the place of this.
  const dragging = ViewPlugin.define((view) => ({
    destroy: listen(view.scrollDOM, {
      dragstart({ target, dataTransfer }) {
        const picture = drawingAround(view, target)
        const { from, to } = view.state.selection.main
        if (picture && (picture.from < from || picture.to > to))
          view.dispatch({ selection: { anchor: picture.from, head: picture.to } })
        if (view.state.selection.main.empty) return
        putOn(dataTransfer!, (dragged = copyOf(view.state)), preview())
      },
    }),
  }))

  return [
    dropCursor(),
    dragging,
    EditorView.updateListener.of(({ selectionSet, state }) => {
      // If it cannot be fetched, a copy still has its Markdown.
      if (selectionSet && !state.selection.main.empty) renderer.load().catch(() => {})
    }),
    appHandlers({
      paste: (event) =>
        relay.pass('onPaste', event) && host.transfer('onPaste', event.clipboardData!),
      copy: (event, view) => copy('onCopy', event, view),
      cut: (event, view) => copy('onCut', event, view),
      dragover(event, view) {
        // The upload panel draws the place for files, on both surfaces.
        view.dom.toggleAttribute('data-md-files', !dragged && hasFiles(event))
        const isOpen = relay.pass('onDragOver', event)
        return isOpen && !dragged && host.transfer('onDragOver', event.dataTransfer!)
      },
      dragend: () => void (dragged = undefined),
      drop,
    }),
  ]
}
