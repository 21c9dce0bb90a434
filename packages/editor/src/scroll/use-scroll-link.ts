'use client'
import { useCommitEffect, type Field } from '@mdinput/react'
import { useEffect, useState, type RefObject } from 'react'
import { ScrollLink, type View } from './scroll-link'

export function useScrollLink(
  field: Field,
  pane: RefObject<HTMLElement | null>,
  { linked, write, preview }: View,
): ScrollLink {
  const [link] = useState(() => new ScrollLink(field))
  useCommitEffect(
    () => (field.textarea && pane.current ? link.connect(field.textarea, pane.current) : undefined),
    [field, link, pane],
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
