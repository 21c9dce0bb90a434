'use client'
import { useCommitEffect } from '@mdinput/react'
import { useRef, useState, type ReactNode } from 'react'
import { usePause } from './use-pause'

type Props = {
  text: string
  /** What new children wait for: a pause in the typing, or being shown at all. */
  until?: 'pause' | 'shown'
  children: ReactNode
}

/** A long text waits this many milliseconds, so that a burst of keys is rendered once. */
const LONGEST_DELAY = 10
const CHARACTERS_PER_MILLISECOND = 2500

/** Goes on showing its old children, which React then skips, so that a key costs nothing here. */
export function Deferred({ text, until, children }: Props): ReactNode {
  const [settled, setSettled] = useState(text)
  if (!until && settled !== text) setSettled(text)
  const held = useRef<ReactNode>(null)
  const current = !until || (until === 'pause' && (settled === text || !held.current))
  useCommitEffect(() => {
    if (current) held.current = children
  })
  const delay = Math.min(LONGEST_DELAY, text.length / CHARACTERS_PER_MILLISECOND)
  usePause(text, delay, until === 'pause' ? setSettled : undefined)
  return current ? children : held.current
}
