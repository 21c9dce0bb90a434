'use client'
import { afterFrame } from '@mdinput/dom'
import { withAct } from '@mdinput/ui'
import { useEffect, useRef } from 'react'

/** Under a held key there is no pause, and the writer should still see something happen. */
const LONGEST_WAIT = 1000

/**
 * Calls `settle` once `text` has been painted and has then stayed the same for some milliseconds:
 * none the first time, and after that as many as `settle` last returned.
 */
export function usePause(text: string, settle?: (text: string) => number): void {
  const waitingSince = useRef<number>(undefined)
  const delay = useRef(0)
  useEffect(() => {
    if (!settle) return undefined
    const done = (): void => {
      waitingSince.current = undefined
      withAct(() => void (delay.current = settle(text)))
    }
    if (Date.now() - (waitingSince.current ??= Date.now()) <= LONGEST_WAIT)
      return afterFrame(done, delay.current)
    const timer = setTimeout(done)
    return () => clearTimeout(timer)
  }, [text, settle])
}
