import type { TextState } from '@mdinput/core'
import { editBetween, spanOf, stateOf } from '@mdinput/field'
import { useCommitEffect } from '@mdinput/ui'
import { useState, type Ref, type RefCallback } from 'react'
import { watchOutsideWrites } from '../parent/outside-writes'
import type { TextareaHost } from './textarea-host'

/** Points a ref at an element, and returns the function that clears it. */
const assign = (
  ref: Ref<HTMLTextAreaElement> | undefined,
  element: HTMLTextAreaElement,
): (() => void) => {
  if (typeof ref === 'function') {
    const cleanUp = ref(element)
    return typeof cleanUp === 'function' ? cleanUp : () => void ref(null)
  }
  if (ref) ref.current = element
  return () => ref && (ref.current = null)
}

/** Hydration resets a textarea, so what was typed before it has to be read while rendering. */
const typedEarly = (id: string): TextState | undefined => {
  if (typeof document === 'undefined') return undefined
  const textarea = document.querySelector<HTMLTextAreaElement>(`textarea[data-md-id="${id}"]`)
  if (!textarea || textarea.value === textarea.defaultValue) return undefined
  return stateOf(textarea.value, spanOf(textarea))
}

/** Ties a field to whichever textarea its props are spread on, and passes that to the app's ref. */
export const useTextarea = (host: TextareaHost, id: string): RefCallback<HTMLTextAreaElement> => {
  const [link] = useState(() => {
    const { field, surface } = host
    let early = typedEarly(id)
    let stops: (() => void)[] = []
    let shared: { ref?: Ref<HTMLTextAreaElement>; clear: () => void } | undefined
    const share = (): void => {
      const { options } = host
      const textarea = surface.element
      if (shared && textarea && shared.ref === options.ref) return
      shared?.clear()
      shared = textarea ? { ref: options.ref, clear: assign(options.ref, textarea) } : undefined
    }
    return {
      attach(textarea: HTMLTextAreaElement | null): void {
        for (const stop of stops) stop()
        stops = textarea ? [surface.connect(textarea), ...watchOutsideWrites(host, textarea)] : []
        share()
      },
      committed(): void {
        share()
        if (early)
          field.dispatch({ ...editBetween(field.state, early), origin: 'command', kind: 'whole' })
        early = undefined
      },
    }
  })
  useCommitEffect(() => link.committed())
  return link.attach
}
