import type { TextState } from '@mdinput/core'
import { useEffect, useLayoutEffect, useState, type Ref, type RefCallback } from 'react'
import type { Field } from './field'
import type { Keyboard } from './keyboard'
import { spanOf, stateOf } from './text'
import { connect } from './wiring'

/** React 18 warns of layout effects on the server, where no effect runs anyway. */
export const useCommitEffect = typeof document === 'undefined' ? useEffect : useLayoutEffect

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
export const useTextarea = (
  field: Field,
  keyboard: Keyboard,
  id: string,
): RefCallback<HTMLTextAreaElement> => {
  const [link] = useState(() => {
    let early = typedEarly(id)
    let disconnect: (() => void) | undefined
    let shared: { ref?: Ref<HTMLTextAreaElement>; clear: () => void } | undefined
    const share = (): void => {
      const { textarea, options } = field
      if (shared && textarea && shared.ref === options.ref) return
      shared?.clear()
      shared = textarea ? { ref: options.ref, clear: assign(options.ref, textarea) } : undefined
    }
    return {
      attach(textarea: HTMLTextAreaElement | null): void {
        disconnect?.()
        field.textarea = textarea
        disconnect = textarea ? connect(field, keyboard, textarea) : undefined
        field.write()
        share()
      },
      committed(): void {
        share()
        if (early) field.commit(early)
        early = undefined
      },
    }
  })
  useCommitEffect(() => link.committed())
  return link.attach
}
