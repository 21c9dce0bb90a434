'use client'
import { useState, type RefObject } from 'react'
import { useCommitEffect } from '../react/use-commit-effect'

/** How many of a row's items fit. Its last child is the overflow button; hidden items keep their size. */
export const useFitting = (row: RefObject<HTMLElement | null>, items: unknown): number => {
  const [fitting, setFitting] = useState(Infinity)
  useCommitEffect(() => {
    const element = row.current
    if (!element || typeof ResizeObserver === 'undefined') return undefined
    const observer = new ResizeObserver(() => {
      const widths = [...element.children].map((child) => (child as HTMLElement).offsetWidth)
      const more = widths.pop() ?? 0
      let room = element.clientWidth
      if (widths.reduce((sum, width) => sum + width, 0) <= room) return setFitting(Infinity)
      setFitting(widths.findIndex((width) => (room -= width) < more))
    })
    observer.observe(element)
    return () => observer.disconnect()
  }, [row, items])
  return fitting
}
