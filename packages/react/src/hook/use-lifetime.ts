'use client'
import { useCommitEffect } from '@mdinput/ui'
import { useEffect, useInsertionEffect, useRef } from 'react'

type Steps = {
  /** Comes before any other effect of the render, and must set no state. */
  take(): void
  committed(): void
  /** Whether the element has left the page. */
  isGone(): boolean
  destroy(): void
}

/**
 * Runs the steps of each render, and `destroy` on unmounting. Hiding is not unmounting: under
 * `<Activity>` and Suspense, only insertion effects go on as they would in sight.
 */
export function useLifetime(steps: Steps): void {
  const life = useRef({ steps, done: false, shown: false, unmounted: false }).current
  const commit = (): void => {
    if (life.done || life.unmounted) return
    life.done = true
    life.steps.committed()
  }
  useInsertionEffect(() => {
    Object.assign(life, { steps, done: false })
    steps.take()
    queueMicrotask(commit)
  })
  useCommitEffect(commit)

  useInsertionEffect(() => {
    life.unmounted = false
    return () => {
      life.unmounted = true
      queueMicrotask(() => life.unmounted && life.steps.destroy())
    }
  }, [life])
  useEffect(() => {
    life.shown = true
    return () => {
      life.shown = false
      if (life.unmounted) life.steps.destroy()
      // React 18 skips the clean-up above in a suspended tree.
      else queueMicrotask(() => !life.shown && life.steps.isGone() && life.steps.destroy())
    }
  }, [life])
}
