'use client'
import { listen, scaleOf, windowOf } from '@mdinput/dom'
import type { Box } from '@mdinput/field'
import { useRef, type RefObject } from 'react'
import { useCommitEffect } from '../react/use-commit-effect'
import { isClipped } from './anchor'
import { fit, type Side } from './fit'

export type Placement = {
  anchor: HTMLElement | null
  side: Side
  /** How much of the pop-up lies before the anchor's point: 0 to start there, 1 to end there. */
  lead?: number
  /** Pixels to keep clear above and below the place. */
  gap?: number
  /** A place within the anchor, in the window's pixels. By default, the matching point of its box. */
  locate?(resized: boolean): Box
}

const viewportOf = ({ visualViewport: view, innerWidth, innerHeight }: Window) =>
  // An on-screen keyboard shrinks only the visual viewport.
  view
    ? { left: view.offsetLeft, top: view.offsetTop, width: view.width, height: view.height }
    : { left: 0, top: 0, width: innerWidth, height: innerHeight }

const place = (popup: HTMLElement, placement: Placement, resized = false): void => {
  const { anchor, side, lead = 0, gap = 0, locate } = placement
  // With no layout, as in jsdom, there is no place to find.
  if (!popup.offsetWidth) return
  if (!anchor?.clientWidth) return void (popup.style.visibility = 'hidden')
  const share = getComputedStyle(anchor).direction === 'rtl' ? 1 - lead : lead
  const box = anchor.getBoundingClientRect()
  const line = locate?.(resized) ?? {
    left: box.left + box.width * share,
    top: box.top,
    height: box.height,
  }
  const { style, scrollTop } = popup
  style.removeProperty('--_room')
  style.left = style.top = '0'
  // Under a zoom, or a transform where there is no top layer, its pixels are not the window's.
  const origin = popup.getBoundingClientRect()
  const scale = scaleOf(popup)
  const clear = { ...line, top: line.top - gap, height: line.height + 2 * gap }
  const { left, top, maxHeight } = fit(clear, origin, viewportOf(windowOf(anchor)), side, share)
  style.left = `${(left - origin.left) / scale}px`
  style.top = `${(top - origin.top) / scale}px`
  style.visibility = isClipped(anchor, line) ? 'hidden' : ''
  style.setProperty('--_room', `${maxHeight / scale}px`)
  popup.scrollTop = scrollTop
}

/**
 * Floats an element beside an anchor, in the top layer, where no dialog or box can cut it off. It stays
 * where it is in the tree, so that a dialog's focus trap counts it as its own.
 */
export function useFloat(placement: Placement): RefObject<HTMLDivElement | null> {
  const element = useRef<HTMLDivElement>(null)

  useCommitEffect(() => {
    const popup = element.current
    if (!popup?.showPopover) return undefined
    popup.popover = 'manual'
    popup.showPopover()
    return () => void (popup.popover = null)
  }, [])

  useCommitEffect(() => {
    const popup = element.current
    const { anchor } = placement
    if (!anchor || !popup) return undefined
    const view = windowOf(anchor)
    const follow = ({ target, type }: Event): void => {
      if (target !== popup) place(popup, placement, type === 'resize')
    }
    place(popup, placement)
    const stops = [
      // A dialog may still be sliding in.
      ...[...new Set([view.document, anchor.getRootNode()])].map((root) =>
        listen(root, { scroll: follow, animationend: follow, transitionend: follow }, true),
      ),
      listen(view.visualViewport ?? view, { scroll: follow, resize: follow }),
    ]
    return () => stops.forEach((stop) => stop())
  })
  return element
}
