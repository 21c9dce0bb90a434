import type { FieldHost } from '@mdinput/react'
import type { DOMAttributes, SyntheticEvent } from 'react'

type Handlers = Record<string, ((event: SyntheticEvent) => void) | undefined>

/** These may cancel what CodeMirror does, so its own handlers call them, at the right moment. */
const EARLY = ['onKeyDown', 'onPaste', 'onCopy', 'onCut', 'onDrop', 'onDragOver'] as const

/** These are heard from the textarea itself. */
const TEXTAREAS = /^on(Change|Input|Invalid)/

/** Gives React's events of the view to the app's handlers, with the textarea as their target. */
export class Relay {
  /** React sees an event on its way down, before CodeMirror does. */
  #passing?: SyntheticEvent

  constructor(private host: FieldHost) {}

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

  /** Calls the app's handler for a native event. False if that has cancelled it. */
  pass(name: (typeof EARLY)[number], native: Event): boolean {
    const event = this.take(native)
    if (event) (this.host.options as Handlers)[name]?.(event)
    return !native.defaultPrevented
  }

  /** Form libraries read `name` and `value` off the target. */
  #retarget(event: SyntheticEvent): SyntheticEvent {
    const target = { value: this.host.control.element, writable: true }
    return Object.create(event, { target, currentTarget: target })
  }
}
