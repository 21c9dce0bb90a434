type Events = HTMLElementEventMap &
  Pick<WindowEventMap, 'pageshow' | 'pagehide' | 'beforeprint' | 'popstate'>
type Handlers = { [Name in keyof Events]?: (event: Events[Name]) => void }

/** Adds native listeners, and returns the function that removes them. */
export const listen = (target: EventTarget, handlers: Handlers, capture = false): (() => void) => {
  const entries = Object.entries(handlers) as [string, EventListener][]
  for (const [name, handler] of entries) target.addEventListener(name, handler, capture)
  return () => {
    for (const [name, handler] of entries) target.removeEventListener(name, handler, capture)
  }
}
