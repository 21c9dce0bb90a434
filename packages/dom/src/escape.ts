import { listen } from './listen'

/** What Escape can close, from the outermost to the innermost. */
const DEPTHS = ['dialog', 'screen', 'panel', 'note', 'handler', 'list', 'popup'] as const

export type Layer = {
  depth: (typeof DEPTHS)[number]
  /** Whether the key counts wherever the focus is, and not only within the layer's element. */
  anywhere?: boolean
  /** Returns false to leave the key to the next layer. */
  close(event: KeyboardEvent): boolean | void
}

const layers: (Layer & { element: Element })[] = []

const closeInnermost = (event: KeyboardEvent): void => {
  // Safari gives the key that ends a composition this code.
  if (event.key !== 'Escape' || event.isComposing || event.keyCode === 229) return
  const path = event.composedPath()
  const open = layers.filter(({ element, anywhere }) =>
    path.includes(anywhere ? element.ownerDocument : element),
  )
  if (!open.some((layer) => layer.close(event) !== false)) return
  event.preventDefault()
  event.stopImmediatePropagation()
}

/**
 * Gives Escape to the innermost of the things that are open, and keeps it from any dialog around them.
 * It listens on the window, ahead of dialog libraries. Returns the function that ends that.
 */
export const onEscape = (element: Element, layer: Layer): (() => void) => {
  const own = { ...layer, element }
  layers.unshift(own)
  layers.sort((a, b) => DEPTHS.indexOf(b.depth) - DEPTHS.indexOf(a.depth))
  const keydown = (event: KeyboardEvent): void => closeInnermost(event)
  const stop = listen(element.ownerDocument.defaultView ?? element, { keydown }, true)
  return () => {
    stop()
    layers.splice(layers.indexOf(own), 1)
  }
}
