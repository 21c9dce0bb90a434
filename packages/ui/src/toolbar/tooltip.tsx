'use client'
import type { ReactElement } from 'react'
import { useFloat } from '../popup/use-float'
import { useEscape } from '../react/use-escape'

export type Tip = { anchor: HTMLElement; label: string; hint?: string }

type Props = { id: string; tip: Tip; close: () => void }

export function Tooltip({ id, tip: { anchor, label, hint }, close }: Props): ReactElement {
  const element = useFloat({ anchor, side: 'below', lead: 0.5 })
  useEscape(anchor, 'popup', close, true)
  return (
    <div ref={element} id={id} className="md-popup md-tooltip" role="tooltip" onPointerDown={close}>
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
