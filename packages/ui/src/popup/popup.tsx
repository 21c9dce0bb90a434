'use client'
import { onEscape } from '@mdinput/dom'
import type { Box, Editor } from '@mdinput/field'
import { useContext, useRef, type HTMLAttributes, type ReactElement } from 'react'
import { insideOf } from '../host/inside'
import { useEditorState } from '../host/use-editor-state'
import { classes } from '../react/classes'
import { InFrame } from '../react/in-frame'
import { onScreen } from './anchor'
import type { Side } from './fit'
import { useCommitEffect } from '../react/use-commit-effect'
import { themed } from './theme'
import { useFloat } from './use-float'

/** A position, or a range. A tracked range takes the pop-up along, and hides it while it is deleted. */
export type PopupAnchor =
  | number
  | {
      /** The range's start. */
      from: number
      /** The range's end. */
      to?: number
      /** Hides the pop-up. */
      isDeleted?: boolean
    }

type Props = HTMLAttributes<HTMLDivElement> & {
  editor: Editor | null
  /** A box is one in the surface's scrolled content. */
  at: PopupAnchor | Box | null | undefined
  side?: Side
  gap?: number
  onEscape?: () => void
}

/** With no overlay, finding a position lays out all the text before it: too slow for each key past this. */
const FAR = 20_000

function Float(all: Props): ReactElement {
  const { editor, at: given, side = 'below', gap = 0, onEscape: close, className, ...props } = all
  const { field, surface } = insideOf(editor!).host
  const at = typeof given === 'number' ? { from: given } : given!
  const located = useRef<{ key: string; text: string; box: Box }>(undefined)
  const boxOf = (resized: boolean): Box => {
    if (!('from' in at)) return at
    const { from, to } = field.rangeOf(at.from, at.to ?? at.from)
    const key = `${from} ${to}`
    const text = surface.locatesSlowly && from > FAR ? '' : field.state.value
    if (resized || located.current?.key !== key || located.current.text !== text) {
      const first = surface.boxAt(from)
      const last = side === 'below' && from < to ? surface.boxAt(to - 1) : first
      located.current = { key, text, box: last.top > first.top + first.height / 2 ? last : first }
    }
    return located.current.box
  }
  const anchor = surface.element
  const locate = (resized: boolean): Box => onScreen(anchor!, boxOf(resized))
  const element = useFloat({ anchor, side, gap, locate })
  useCommitEffect(() => close && onEscape(element.current!, { depth: 'note', close }))

  return (
    <div
      ref={element}
      {...themed({ framed: useContext(InFrame), surface }, classes('md-popup', className))}
      onMouseDown={(event) => {
        // The text keeps the focus, unless the pop-up has a place of its own to type in.
        if (!(event.target as Element).closest('input, textarea, select, [contenteditable]'))
          event.preventDefault()
      }}
      {...props}
    />
  )
}

/** Floats beside a place in the text. */
export function Popup(props: Props): ReactElement | null {
  const { editor, at } = props
  useEditorState(editor, (own) => [own.state.value, insideOf(own).host.surface])
  const isGone = at == null || (at as { isDeleted?: boolean }).isDeleted
  return editor && !isGone ? <Float {...props} /> : null
}
