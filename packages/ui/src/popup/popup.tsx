'use client'
import type { Box } from '@mdinput/field'
import { useRef, type HTMLAttributes, type ReactElement } from 'react'
import type { Host } from '../host/feature'
import { onScreen } from './anchor'
import type { Side } from './fit'
import { themed } from './theme'
import { useFloat } from './use-float'

type Props = HTMLAttributes<HTMLDivElement> & {
  host: Host
  /** A position in the text, or a box in the surface's scrolled content. */
  at: number | Box
  side: Side
}

/** With no overlay, finding a position lays out all the text before it: too slow for each key past this. */
const FAR = 20_000

/** Floats beside a place in the text. */
export function Popup({ host, at, side, className, ...props }: Props): ReactElement {
  const { field, surface } = host
  const located = useRef<{ at: Props['at']; text: string; box: Box }>(undefined)
  const boxOf = (resized: boolean): Box => {
    if (typeof at !== 'number') return at
    const text = surface.locatesSlowly && at > FAR ? '' : field.state.value
    if (resized || located.current?.at !== at || located.current.text !== text)
      located.current = { at, text, box: surface.boxAt(at) }
    return located.current.box
  }
  const anchor = surface.element
  const element = useFloat({ anchor, side, locate: (resized) => onScreen(anchor!, boxOf(resized)) })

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
