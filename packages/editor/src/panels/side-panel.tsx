'use client'
import { onEscape } from '@mdinput/dom'
import { useEffect, useRef, type ReactElement, type ReactNode } from 'react'
import { icons } from '../icons'

type Props = {
  id: string
  title: string
  closeLabel: string
  close: () => void
  children: ReactNode
}

export function SidePanel({ id, title, closeLabel, close, children }: Props): ReactElement {
  const content = useRef<HTMLDivElement>(null)
  // Its button comes after it, so Tab would never lead here.
  useEffect(() => content.current?.focus({ preventScroll: true }), [])
  useEffect(() => onEscape(content.current!.parentElement!, { depth: 'panel', close }))
  return (
    <div id={id} className="md-panel">
      <div className="md-panel-head">
        <span id={`${id}-title`}>{title}</span>
        <button type="button" className="md-tool" aria-label={closeLabel} onClick={close}>
          {icons.close}
        </button>
      </div>
      <div
        ref={content}
        className="md-panel-content"
        role="group"
        aria-labelledby={`${id}-title`}
        tabIndex={0}
      >
        {children}
      </div>
    </div>
  )
}
