'use client'
import { withAct } from '@mdinput/ui'
import { useState } from 'react'
import { flushSync } from 'react-dom'
import type { MdLiveProps, View } from '../props'

type ChosenView = {
  view: View
  /** Whether the source is shown because the formatted view threw an error. */
  failed: boolean
  toggle(): void
  fail(cause: unknown): void
}

/** The view that the app or the writer has chosen, or the source once the formatted view has failed. */
export function useChosenView(props: MdLiveProps): ChosenView {
  const { defaultView = 'live', onViewChange, onError = console.error } = props
  const [own, setOwn] = useState(defaultView)
  const [failed, setFailed] = useState(false)
  const chosen = props.view ?? own
  // Going back to the formatted view tries it again.
  const [last, setLast] = useState(chosen)
  if (chosen !== last) {
    setLast(chosen)
    if (chosen === 'live') setFailed(false)
  }
  const view = failed ? 'source' : chosen
  const choose = (next: View, failure: boolean): void => {
    setOwn(next)
    setFailed(failure)
    onViewChange?.(next)
  }
  return {
    view,
    failed,
    toggle: () => choose(view === 'live' ? 'source' : 'live', false),
    fail(cause) {
      // At once, before the broken view gets another frame or key.
      withAct(() => flushSync(() => choose('source', true)))
      const reason = cause instanceof Error ? cause.message : String(cause)
      const message = `mdinput: the formatted view failed, so the source is shown. ${reason}`
      onError(new Error(message, { cause }))
    },
  }
}
