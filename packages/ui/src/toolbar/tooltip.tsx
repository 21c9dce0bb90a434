'use client'
import { useEffect, useRef, type ReactElement } from 'react'
import { listen } from '@mdinput/dom'
import { useCommitEffect } from '../react/use-commit-effect'

export type Tip = { anchor: HTMLElement; label: string; hint?: string }

/** Sits under its button, and within the toolbar's width. */
export function Tooltip({
  id,
  tip,
  close,
}: {
  id: string
  tip: Tip
  close: () => void
}): ReactElement {
  const element = useRef<HTMLDivElement>(null)
  useCommitEffect(() => {
    const tooltip = element.current
    if (!tooltip?.parentElement) return
    const centred = tip.anchor.offsetLeft + (tip.anchor.offsetWidth - tooltip.offsetWidth) / 2
    tooltip.style.left = `${Math.max(4, Math.min(centred, tooltip.parentElement.clientWidth - tooltip.offsetWidth - 4))}px`
  }, [tip])
  // A hovered tooltip has to close on Escape wherever the focus is.
  useEffect(
    () => listen(document, { keydown: (event) => event.key === 'Escape' && close() }, true),
    [close],
  )
  return (
    <div ref={element} id={id} className="md-tooltip" role="tooltip" onPointerDown={close}>
      {tip.label}
      {tip.hint && (
        <>
          {' '}
          <kbd>{tip.hint}</kbd>
        </>
      )}
    </div>
  )
}
