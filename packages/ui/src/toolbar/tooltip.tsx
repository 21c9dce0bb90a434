'use client'
import type { ReactElement } from 'react'
import { useFloat } from '../popup/use-float'
import { useEscape } from '../react/use-escape'

export type Tip = { anchor: HTMLElement; label: string; hint?: string }

type Props = { tip: Tip; close: () => void }

/** It describes no button: a screen reader has the name and the shortcut already, and would repeat them. */
export function Tooltip({ tip: { anchor, label, hint }, close }: Props): ReactElement {
  const element = useFloat({ anchor, side: 'below', lead: 0.5 })
  useEscape(anchor, 'popup', close, true)
  return (
    <div ref={element} className="md-popup md-tooltip" role="tooltip" onPointerDown={close}>
      {label}
      {hint && (
        <>
          {' '}
          <kbd>{hint}</kbd>
        </>
      )}
    </div>
  )
}
