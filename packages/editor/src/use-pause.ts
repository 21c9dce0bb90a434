'use client'
import { useEffect, useRef } from 'react'

/** Under a held key there is no pause, and the writer should still see something happen. */
const LONGEST_WAIT = 1000

/** Calls `settle` once `text` has been painted and has then stayed the same for `delay` ms. */
export function usePause(text: string, delay: number, settle?: (text: string) => void): void {
  const waitingSince = useRef<number>(undefined)
  useEffect(() => {
    if (!settle) return undefined
    const overdue = Date.now() - (waitingSince.current ??= Date.now()) > LONGEST_WAIT
    const done = (): void => {
      waitingSince.current = undefined
      settle(text)
    }
    let timer = overdue ? setTimeout(done) : undefined
    const frame = requestAnimationFrame(() => (timer ??= setTimeout(done, delay)))
    return () => {
      cancelAnimationFrame(frame)
      clearTimeout(timer)
    }
  }, [text, delay, settle])
}
