'use client'
import { useCommitEffect } from '@mdinput/ui'
import { useCallback, useRef, useState, type ReactNode } from 'react'
import { flushSync } from 'react-dom'
import { usePause } from './use-pause'

type Props = {
  text: string
  /** What new children wait for: the key's own frame, or being shown at all. */
  until?: 'pause' | 'shown'
  children: ReactNode
}

/** After a render slower than this, in milliseconds, the next waits for a pause that long. */
const SLOW = 50
const LONGEST_DELAY = 300

/** Goes on showing its old children, which React then skips, so that a key costs nothing here. */
export function Deferred({ text, until, children }: Props): ReactNode {
  const [settled, setSettled] = useState(text)
  if (!until && settled !== text) setSettled(text)
  const held = useRef<ReactNode>(null)
  const current = !until || (until === 'pause' && (settled === text || !held.current))
  useCommitEffect(() => {
    if (current) held.current = children
  })

  const settle = useCallback((latest: string) => {
    const start = performance.now()
    // In one go: React's own steps would each wait behind a frame.
    flushSync(() => setSettled(latest))
    const took = performance.now() - start
    return took > SLOW ? Math.min(took, LONGEST_DELAY) : 0
  }, [])
  usePause(text, until === 'pause' ? settle : undefined)
  return current ? children : held.current
}
