'use client'
import { useCommitEffect, type Host } from '@mdinput/ui'
import { useRef, type ReactElement } from 'react'
import type { DropPlace } from './drop-place'

/** A caret at the place where a dragged file would land, or a line under the text. */
export function DropMark({ host, place }: { host: Host; place: DropPlace }): ReactElement {
  const ref = useRef<HTMLDivElement>(null)
  useCommitEffect(() => {
    const mark = ref.current!
    const element = host.surface.element!
    const caret = host.editor.rectAt(place.at)
    const box = element.getBoundingClientRect()
    const padding = parseFloat(getComputedStyle(element).paddingLeft)
    const { left, top, width, height } = place.isBelow
      ? new DOMRect(box.left + padding, caret.bottom + 6, box.width - 2 * padding, 2)
      : new DOMRect(caret.left - 1, caret.top - 2, 2, caret.height + 4)
    // In a transformed dialog, a fixed box does not start from the window's corner.
    mark.style.translate = ''
    const origin = mark.getBoundingClientRect()
    Object.assign(mark.style, {
      translate: `${left - origin.left}px ${top - origin.top}px`,
      width: `${width}px`,
      height: `${height}px`,
    })
  })
  return <div ref={ref} className="md-drop-mark" />
}
