'use client'
import { listen } from '@mdinput/dom'
import type { Box } from '@mdinput/field'
import { onScreen, type Host } from '@mdinput/ui'
import { useEffect, useRef, useState } from 'react'
import { INDEX_CLASS } from './checker'

export type Hover = { indexes: number[]; box: Box }

/** How long the pointer rests before a message shows, and how long it has to reach that message. */
const REST = 200

/** The overlay lies under the textarea and gets no events, so its spans are tried one by one. */
const hoverAt = (element: HTMLElement, x: number, y: number): Hover | undefined => {
  for (const span of element.parentElement?.querySelectorAll('.md-diagnostic') ?? []) {
    for (const { left, right, top, bottom, height } of span.getClientRects()) {
      // The underline hangs below the letters.
      if (x < left || x > right || y < top || y > bottom + 3) continue
      const origin = onScreen(element, { left: 0, top: 0, height })
      return {
        indexes: [...span.classList]
          .filter((name) => name.startsWith(INDEX_CLASS))
          .map((name) => Number(name.slice(INDEX_CLASS.length))),
        box: { left: Math.max(left, x - 80) - origin.left, top: top - origin.top, height },
      }
    }
  }
  return undefined
}

/** The diagnostics that the pointer rests on. `hold` keeps them while it is on their message. */
export function useHover({ field, surface }: Host): {
  hover?: Hover
  hold: () => void
  drop: () => void
} {
  const { element } = surface
  const [hover, setHover] = useState<Hover>()
  const timer = useRef<ReturnType<typeof setTimeout>>(undefined)
  const [controls] = useState(() => ({
    hold: (): void => clearTimeout(timer.current),
    drop(): void {
      clearTimeout(timer.current)
      setHover(undefined)
    },
  }))

  useEffect(() => {
    if (!element) return undefined
    const { hold, drop } = controls
    const look = ({ clientX, clientY, buttons }: MouseEvent): void => {
      hold()
      timer.current = setTimeout(() => {
        const next = buttons ? undefined : hoverAt(element, clientX, clientY)
        setHover((old) => (String(old?.indexes) === String(next?.indexes) ? old : next))
      }, REST)
    }
    const leave = (): void => {
      hold()
      timer.current = setTimeout(drop, REST)
    }
    const stop = listen(element, { mousemove: look, mouseleave: leave, mousedown: drop })
    const unsubscribe = field.onEdit(drop)
    return () => {
      stop()
      hold()
      unsubscribe()
    }
  }, [field, element, controls])

  return { hover, ...controls }
}
