import { EditorView, type DOMEventHandlers } from '@codemirror/view'
import type { Extension } from '@codemirror/state'

type Handler = (event: Event, view: EditorView) => boolean | void

/**
 * Event handlers that call the app's code. What they throw is reported as any uncaught error is, and
 * is not taken for a fault of the view.
 */
export const appHandlers = (handlers: DOMEventHandlers<unknown>): Extension =>
  EditorView.domEventHandlers(
    Object.fromEntries(
      Object.entries(handlers as Record<string, Handler>).map(([name, handler]) => [
        name,
        (event: Event, view: EditorView) => {
          try {
            return handler(event, view)
          } catch (error) {
            return reportError(error)
          }
        },
      ]),
    ),
  )
