'use client'
import { useCommitEffect, type Host } from '@mdinput/ui'
import { useEffect, useState, type RefObject } from 'react'
import { ScrollLink, type View } from './scroll-link'

export function useScrollLink(
  host: Host,
  pane: RefObject<HTMLElement | null>,
  { linked, write, preview }: View,
): ScrollLink {
  const [link] = useState(() => new ScrollLink(host))
  useCommitEffect(
    () =>
      host.surface.element && pane.current
        ? link.connect(host.surface.element, pane.current)
        : undefined,
    [host, link, pane],
  )
  useCommitEffect(() => link.setView({ linked, write, preview }), [link, linked, write, preview])
  useEffect(() => {
    const content = pane.current?.firstElementChild
    if (!preview || !content || typeof ResizeObserver === 'undefined') return undefined
    const observer = new ResizeObserver(() => link.reflowed())
    observer.observe(content)
    return () => observer.disconnect()
  }, [link, pane, preview])
  return link
}
