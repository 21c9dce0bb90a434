import { editBetween, spanOf, stateOf } from '@mdinput/field'
import type { TextState } from '@mdinput/text'
import { useState, type Ref } from 'react'
import type { FieldHost } from './host'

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

/** Those that have a field. */
const taken = new WeakSet<Element>()

/** Two React roots can give their fields the same id. */
const textareasOf = (id: string): HTMLTextAreaElement[] =>
  [
    ...(globalThis.document?.querySelectorAll<HTMLTextAreaElement>(
      `textarea[data-md-id="${id}"]`,
    ) ?? []),
  ].filter((each) => !taken.has(each))

/** What a component gives its ref: the textarea, the box around it as MUI does, or antd's handle. */
type Given = Partial<Element> & {
  nativeElement?: Element
  resizableTextArea?: { textArea: Element }
}

const textareaIn = (given: Given, id: string, known: Element | null): HTMLTextAreaElement => {
  const element = given.resizableTextArea?.textArea ?? given.nativeElement ?? given
  const found =
    element.localName === 'textarea'
      ? element
      : (element.querySelector?.('textarea:not([aria-hidden])') ??
        (known?.isConnected ? known : textareasOf(id)[0]))
  if (found) return found as HTMLTextAreaElement
  throw new TypeError(
    `mdinput: textareaProps.ref got ${element.localName ? `a <${element.localName}>` : 'an object'}, ` +
      'not a <textarea>. Spread the props on a textarea, or pass their ref to its inputRef.',
  )
}

/** Hydration resets a textarea, so what was typed before it has to be read while rendering. */
const typedEarly = (id: string): Map<Element | null, { served: string; typed: TextState }> =>
  new Map(
    textareasOf(id)
      .filter(({ value, defaultValue }) => value !== defaultValue)
      .map((each) => [
        each,
        { served: each.defaultValue, typed: stateOf(each.value, spanOf(each)) },
      ]),
  )

export type TextareaLink = {
  ref(given: Given | null): void
  /** Whether the textarea is in a component that keeps a text of its own unless it is given one. */
  needsValue?: boolean
  /** Follows each render, whether it is shown or hidden. */
  committed(): void
  release(): void
}

/** Ties a field to whichever textarea its props are spread on, and passes that to the app's ref. */
export const useTextarea = (host: FieldHost, id: string): TextareaLink =>
  useState((): TextareaLink => {
    const { field, control } = host
    const candidates = typedEarly(id)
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
      if (textarea === control.element) return
      taken.delete(control.element!)
      for (const stop of stops) stop()
      stops = textarea ? [host.sender.connect(textarea), control.connect(textarea)] : []
      if (textarea) taken.add(textarea)
    }
    const link: TextareaLink = {
      ref(given) {
        shown = given && textareaIn(given, id, control.element)
        if (shown) connect(shown)
        link.needsValue ||= Boolean(given?.resizableTextArea)
        share()
      },
      committed() {
        // One that was mounted hidden has never been given to the ref.
        if (!shown && !control.element?.isConnected) connect(textareasOf(id)[0] ?? null)
        share()
        control.rendered()
        const early = candidates.get(control.element)
        candidates.clear()
        host.served = early?.served
        if (early)
          field.dispatch({
            ...editBetween(field.state.value, early.typed),
            origin: 'command',
            kind: 'whole',
          })
      },
      release: () => connect(null),
    }
    return link
  })[0]
