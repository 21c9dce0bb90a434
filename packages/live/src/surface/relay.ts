import type { TextareaHost } from '@mdinput/react'
import type { DOMAttributes, SyntheticEvent } from 'react'

type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>

/** These may cancel what CodeMirror does, so its own handlers call them, at the right moment. */
const EARLY = ['onKeyDown', 'onPaste', 'onCopy', 'onCut', 'onDrop', 'onDragOver'] as const

/** These are heard from the textarea itself. */
const TEXTAREAS = /^on(Change|Input|Invalid)/

/** Gives the view's events to the handlers of the textarea, as if they had happened there. */
export class Relay {
  /** React sees an event on its way down, before CodeMirror does. */
  #passing?: SyntheticEvent

  constructor(private host: TextareaHost) {}

  /** For the element around the view. */
  propsFor(textareaProps: object): DOMAttributes<HTMLElement> {
    const handlers = textareaProps as Handlers
    const props: Handlers = {}
    for (const [name, handler] of Object.entries(handlers)) {
      if (!/^on[A-Z]/.test(name) || TEXTAREAS.test(name) || EARLY.includes(name as never)) continue
      props[name] = (event) => handler?.(this.#retarget(event))
    }
    for (const name of EARLY) {
      props[`${name}Capture`] = (event) => {
        this.#passing = event
        handlers[`${name}Capture`]?.(this.#retarget(event))
      }
    }
    return props
  }

  /** React's event for a native one that is under way. */
  take<Own extends SyntheticEvent>(native: Event): Own | undefined {
    const event = this.#passing
    this.#passing = undefined
    return event?.nativeEvent === native ? (this.#retarget(event) as Own) : undefined
  }

  /** Calls the app's handler, and then those of the features. */
  pass(name: (typeof EARLY)[number], native: Event): void {
    const event = this.take(native)
    if (event) (this.host.editor.textareaProps as Handlers)[name]?.(event)
  }

  /** Form libraries read `name` and `value` off the target. */
  #retarget(event: SyntheticEvent): SyntheticEvent {
    const target = { value: this.host.textarea.element, writable: true }
    return Object.create(event, { target, currentTarget: target })
  }
}
