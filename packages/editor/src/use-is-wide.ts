'use client'
import { useCommitEffect } from '@mdinput/ui'
import { useState, type RefObject } from 'react'

/** In pixels: two columns of about forty characters. */
const WIDE = 720
/** More than a scrollbar, which may come or go as a result of the switch. */
const SLACK = 24

/** Whether an element has room for two panes. Undefined until it has been laid out. */
export function useIsWide(ref: RefObject<HTMLElement | null>): boolean | undefined {
  const [wide, setWide] = useState<boolean>()
  useCommitEffect(() => {
    const element = ref.current
    if (!element) return undefined
    const measure = (): void => {
      const width = element.offsetWidth
      if (width > 0) setWide((was) => width >= (was ? WIDE - SLACK : WIDE))
    }
    measure()
    if (typeof ResizeObserver === 'undefined') return undefined
    const observer = new ResizeObserver(measure)
    observer.observe(element)
    return () => observer.disconnect()
  }, [ref])
  return wide
}
