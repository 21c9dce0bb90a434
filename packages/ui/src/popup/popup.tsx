'use client'
import { listen } from '@mdinput/dom'
import type { Box } from '@mdinput/field'
import { useRef, type HTMLAttributes, type ReactElement } from 'react'
import type { Host } from '../host/feature'
import { useCommitEffect } from '../react/use-commit-effect'
import { isClipped, onScreen } from './anchor'
import { fit, type Side } from './fit'
import { themed } from './theme'

type Props = HTMLAttributes<HTMLDivElement> & {
  host: Host
  /** A position in the text, or a box in the surface's scrolled content. */
  at: number | Box
  side: Side
}

/** With no overlay, finding a position lays out all the text before it: too slow for each key past this. */
const FAR = 20_000

const viewport = (): Parameters<typeof fit>[2] => {
  // An on-screen keyboard shrinks only the visual viewport.
  const view = window.visualViewport
  return view
    ? { left: view.offsetLeft, top: view.offsetTop, width: view.width, height: view.height }
    : { left: 0, top: 0, width: innerWidth, height: innerHeight }
}

/** Floats beside a place in the text. It is in the top layer, where no dialog or box can cut it off. */
export function Popup({ host, at, side, className, ...props }: Props): ReactElement {
  const element = useRef<HTMLDivElement>(null)
  const located = useRef<{ at: Props['at']; text: string; box: Box }>(undefined)

  useCommitEffect(() => {
    const popup = element.current
    if (!popup?.showPopover) return undefined
    popup.popover = 'manual'
    popup.showPopover()
    return () => void (popup.popover = null)
  }, [])

  useCommitEffect(() => {
    const { field, surface } = host
    const { element: scroller } = surface
    const popup = element.current
    if (!scroller || !popup) return undefined
    const locate = (): Box => {
      if (typeof at !== 'number') return at
      const text = surface.locatesSlowly && at > FAR ? '' : field.state.value
      if (located.current?.at !== at || located.current.text !== text)
        located.current = { at, text, box: surface.boxAt(at) }
      return located.current.box
    }
    const place = (): void => {
      // With no layout, as in jsdom, there is no place to find.
      if (!scroller.clientWidth) return
      const line = onScreen(scroller, locate())
      const { style, scrollTop } = popup
      style.removeProperty('--_room')
      const size = { width: popup.offsetWidth, height: popup.offsetHeight }
      const rtl = getComputedStyle(scroller).direction === 'rtl'
      const { left, top, maxHeight } = fit(line, size, viewport(), side, rtl)
      style.left = `${left}px`
      style.top = `${top}px`
      style.visibility = isClipped(scroller, line) ? 'hidden' : ''
      style.setProperty('--_room', `${maxHeight}px`)
      popup.scrollTop = scrollTop
    }
    const scroll = (event: Event): void => void (event.target === popup || place())
    const resize = (): void => {
      located.current = undefined
      place()
    }
    place()
    const stops = [
      ...[...new Set([document, scroller.getRootNode()])].map((root) =>
        listen(root, { scroll }, true),
      ),
      listen(window.visualViewport ?? window, { scroll, resize }),
    ]
    return () => stops.forEach((stop) => stop())
  })

  return (
    <div
      ref={element}
      {...themed(host, `md-popup ${className}`)}
      // The text keeps the focus.
      onMouseDown={(event) => event.preventDefault()}
      {...props}
    />
  )
}
