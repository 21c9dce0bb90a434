import type { MouseEvent } from 'react'

/**
 * The browser finds the first element with an id, and none in a shadow root. Two previews may
 * share a heading, so a link whose own target would be missed is followed here instead.
 */
export function followJump(event: MouseEvent<HTMLElement>): void {
  const root = event.currentTarget
  const href = (event.target as Element).closest('a')?.getAttribute('href')
  if (!href?.startsWith('#') || event.defaultPrevented || event.ctrlKey || event.metaKey) return
  const id = href.slice(1)
  const target = [...root.querySelectorAll<HTMLElement>('[id]')].find((node) => node.id === id)
  if (!target || root.ownerDocument.getElementById(id) === target) return
  event.preventDefault()
  target.scrollIntoView()
  if (!target.matches('a[href]')) target.tabIndex = -1
  target.focus({ preventScroll: true })
}
