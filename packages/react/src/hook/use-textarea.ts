import type { TextState } from '@mdinput/core'
import { editBetween, spanOf, stateOf } from '@mdinput/field'
import { useState, type Ref } from 'react'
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

const textareaOf = (id: string): HTMLTextAreaElement | null =>
  typeof document === 'undefined' ? null : document.querySelector(`textarea[data-md-id="${id}"]`)

/** What a component gives its ref: the textarea, the box around it as MUI does, or antd's handle. */
type Given = Partial<Element> & {
  nativeElement?: Element
  resizableTextArea?: { textArea: Element }
}

const textareaIn = (given: Given, id: string): HTMLTextAreaElement => {
  const element = given.resizableTextArea?.textArea ?? given.nativeElement ?? given
  const found =
    element.localName === 'textarea'
      ? element
      : (element.querySelector?.('textarea:not([aria-hidden])') ?? textareaOf(id))
  if (found) return found as HTMLTextAreaElement
  throw new TypeError(
    `mdinput: textareaProps.ref got ${element.localName ? `a <${element.localName}>` : 'an object'}, ` +
      'not a <textarea>. Spread the props on a textarea, or pass their ref to its inputRef.',
  )
}

/** Hydration resets a textarea, so what was typed before it has to be read while rendering. */
const typedEarly = (
  textarea: HTMLTextAreaElement | null,
): { served: string; typed: TextState } | undefined =>
  textarea && textarea.value !== textarea.defaultValue
    ? { served: textarea.defaultValue, typed: stateOf(textarea.value, spanOf(textarea)) }
    : undefined

export type TextareaLink = {
  ref(given: Given | null): void
  /** Whether the textarea is in a component that keeps a text of its own unless it is given one. */
  needsValue?: boolean
  /** Follows each render, whether it is shown or hidden. */
  committed(): void
  release(): void
}

/** Ties a field to whichever textarea its props are spread on, and passes that to the app's ref. */
export const useTextarea = (host: TextareaHost, id: string): TextareaLink =>
  useState((): TextareaLink => {
    const { field, textarea: surface } = host
    let early = typedEarly(textareaOf(id))
    /** React clears a ref when it hides the element too, but the field stays with it. */
    let shown: HTMLTextAreaElement | null = null
    let stops: (() => void)[] = []
    let shared: { ref?: Ref<HTMLTextAreaElement>; clear: () => void } | undefined
    const share = (): void => {
      const { ref } = host.options
      if (shared && shown && shared.ref === ref) return
      shared?.clear()
      shared = shown ? { ref, clear: assign(ref, shown) } : undefined
    }
    const connect = (textarea: HTMLTextAreaElement | null): void => {
      if (textarea === surface.element) return
      for (const stop of stops) stop()
      stops = textarea ? [surface.connect(textarea), ...watchOutsideWrites(host, textarea)] : []
    }
    const link: TextareaLink = {
      ref(given) {
        shown = given && textareaIn(given, id)
        if (shown) connect(shown)
        link.needsValue ||= Boolean(given?.resizableTextArea)
        share()
      },
      committed() {
        // One that was mounted hidden has never been given to the ref.
        if (!shown && !surface.element?.isConnected) connect(textareaOf(id))
        share()
        host.served = early?.served
        if (early)
          field.dispatch({
            ...editBetween(field.state, early.typed),
            origin: 'command',
            kind: 'whole',
          })
        early = undefined
      },
      release: () => connect(null),
    }
    return link
  })[0]
