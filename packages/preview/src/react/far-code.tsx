'use client'

import { listen, windowOf } from '@mdinput/dom'
import { type ReactNode, useEffect, useMemo, useRef, useState } from 'react'
import { flushSync } from 'react-dom'
import type { WidgetProps } from '../options'
import { withAct } from './with-act'
import { type Kit, toViews } from './views'

/** `scrollMargin` is for a preview in a box that scrolls. */
const NEAR = { rootMargin: '100%', scrollMargin: '100%' }

const PLAIN: Kit = { components: {}, widgets: {}, guard: (type) => type }

/** The lines of a code block far down a long text. They are coloured as they near the view, or for printing. */
export function FarCode({ node, attributes, children }: WidgetProps): ReactNode {
  const own = useRef<HTMLSpanElement>(null)
  const [isNear, setIsNear] = useState(false)
  useEffect(() => {
    if (isNear) return
    const view = windowOf(own.current!)
    const observer = new view.IntersectionObserver((entries) => {
      if (entries.some(({ isIntersecting }) => isIntersecting)) withAct(() => setIsNear(true))
    }, NEAR)
    observer.observe(own.current!)
    const stop = listen(view, { beforeprint: () => flushSync(() => setIsNear(true)) })
    return () => {
      observer.disconnect()
      stop()
    }
  }, [isNear])
  const coloured = useMemo(
    () => isNear && toViews(node.data!.coloured!(), [], PLAIN).map(({ output }) => output),
    [isNear, node],
  )
  return (
    <span {...attributes} ref={own}>
      {coloured || children}
    </span>
  )
}
