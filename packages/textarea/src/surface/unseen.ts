import { listen, windowOf } from '@mdinput/dom'

/** Does something to a textarea, and keeps the events that it causes from the app. */
export const unseen = (
  textarea: HTMLElement,
  events: (keyof HTMLElementEventMap)[],
  work: () => void,
): void => {
  const hide = (event: Event): void => event.stopImmediatePropagation()
  const handlers = Object.fromEntries(events.map((name) => [name, hide]))
  // Not every event leaves a shadow root.
  const stops = [windowOf(textarea), textarea.getRootNode()].map((target) =>
    listen(target, handlers, true),
  )
  try {
    work()
  } finally {
    for (const stop of stops) stop()
  }
}

export const hasFocus = (textarea: HTMLElement): boolean =>
  (textarea.getRootNode() as Document | ShadowRoot).activeElement === textarea

/** Whether `execCommand` is there, and would reach this textarea. */
export const takesCommands = (textarea: HTMLTextAreaElement): boolean =>
  'execCommand' in textarea.ownerDocument && hasFocus(textarea)
