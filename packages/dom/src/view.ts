/** The window that shows an element, which under a portal into a frame is not the script's own. */
export const windowOf = (element: Element): typeof window =>
  element.ownerDocument.defaultView ?? window

/** What holds an element, also across a shadow root. */
export const parentOf = (element: Element): Element | null =>
  element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host ?? null

/** How many pixels of the window each of an element's own takes, under a transform or a zoom. */
export const scaleOf = (element: HTMLElement): number => {
  const { width } = element.getBoundingClientRect()
  // The element's own width is rounded.
  return width && Math.abs(width - element.offsetWidth) > 1 ? width / element.offsetWidth : 1
}
