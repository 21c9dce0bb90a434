import type { MouseEvent } from 'react'

/** Has a link in the preview open in a new tab, since leaving the page would leave the draft. */
export const keepPage = ({ target }: MouseEvent): void => {
  const link = (target as Element).closest('a[href], area[href]')
  if (!link || link.getAttribute('href')!.startsWith('#')) return
  link.setAttribute('target', '_blank')
  ;(link as HTMLAnchorElement).relList?.add('noopener')
}

/** Room left above the target, in pixels. */
const MARGIN = 12

const decoded = (id: string): string => {
  try {
    return decodeURIComponent(id)
  } catch {
    return id
  }
}

/** Follows a link within the preview by scrolling its pane. The browser would scroll the page too, and change the address. */
export const jumpInPane = (event: MouseEvent<HTMLElement>): void => {
  const pane = event.currentTarget
  const id = (event.target as Element).closest('a[href^="#"]')?.getAttribute('href')!.slice(1)
  if (!id || event.defaultPrevented || event.ctrlKey || event.metaKey) return
  const target = [...pane.querySelectorAll<HTMLElement>('[id]')].find((node) =>
    [id, decoded(id)].includes(node.id),
  )
  if (!target) return
  event.preventDefault()
  for (let box = target.closest('details'); box; box = box.parentElement!.closest('details'))
    box.open = true
  pane.scrollTop += target.getBoundingClientRect().top - pane.getBoundingClientRect().top - MARGIN
  if (!target.matches('a[href]')) target.tabIndex = -1
  target.focus({ preventScroll: true })
  // A pane that grows with its text has no scrolling of its own.
  if (pane.scrollHeight <= pane.clientHeight) target.scrollIntoView({ block: 'nearest' })
}
