'use client'
import { listen, parentOf, windowOf } from '@mdinput/dom'
import type { Keyboard } from '@mdinput/field'
import { useCommitEffect, useEscape } from '@mdinput/ui'
import { useRef, useState, type RefObject } from 'react'

type FullScreen = { on: boolean; toggle: () => void }

/** The element and all that holds it, across shadow roots. */
const lineage = (element: Element | null | undefined): Element[] =>
  element ? [element, ...lineage(parentOf(element))] : []

/** A `<label>` on the inert page names nothing, so the textarea borrows its words. */
const borrowName = (root: HTMLElement): (() => void) | undefined => {
  const textarea = root.querySelector<HTMLTextAreaElement>('.md-textarea')
  const name = textarea?.labels[0]?.textContent
  if (!name || textarea.hasAttribute('aria-label') || textarea.closest('label')) return undefined
  textarea.setAttribute('aria-label', name)
  return () => textarea.removeAttribute('aria-label')
}

/** Lifts `root` over the page where it stands: a portal would remount the textarea. */
const cover = (root: HTMLElement): (() => void) => {
  const { body, documentElement: page } = root.ownerDocument
  const others = lineage(root)
    .filter((element) => element !== body && element !== page)
    .flatMap((element) =>
      [...(element.parentNode?.children ?? [])].filter((other) => other !== element),
    )
    .filter((other) => !other.hasAttribute('inert'))
  for (const other of others) other.setAttribute('inert', '')
  const returnName = borrowName(root)
  const { overflow } = page.style
  page.style.overflow = 'hidden'
  // Only the top layer escapes an ancestor's transform, clipping and z-index.
  if (typeof root.showPopover === 'function') {
    root.popover = 'manual'
    root.showPopover()
  }
  return () => {
    root.removeAttribute('popover')
    returnName?.()
    page.style.overflow = overflow
    for (const other of others) other.removeAttribute('inert')
  }
}

export function useFullScreen(
  root: RefObject<HTMLElement | null>,
  allowed: boolean,
  keyboard: Keyboard,
): FullScreen {
  const [wanted, setWanted] = useState(false)
  const on = wanted && allowed
  // Without the editor the page is shorter, and the browser pulls its scroll position in.
  const scrolled = useRef<[Element, number][]>([])
  useCommitEffect(() => {
    if (on && root.current) return cover(root.current)
    for (const [element, top] of scrolled.current.splice(0))
      if (element.scrollTop !== top) element.scrollTo({ top, behavior: 'instant' })
    return undefined
  }, [on, root])
  // An app may keep the editor mounted while it shows another page, which must not stay inert.
  useCommitEffect(() => {
    const element = root.current
    if (!on || !element) return undefined
    const view = windowOf(element)
    const leave = (): void => {
      scrolled.current = []
      setWanted(false)
    }
    const observer =
      view.ResizeObserver && new view.ResizeObserver(() => element.clientWidth || leave())
    observer?.observe(element)
    const stop = listen(view, { popstate: leave })
    return () => (observer?.disconnect(), stop())
  }, [on, root])
  useEscape(on && root.current, 'screen', (event) => {
    // The key may be meant for the app's keymap, or for a dialog of its own within the editor.
    const dialog = (event.composedPath()[0] as Element).closest('dialog')
    if (keyboard.boundTo(event) || root.current?.contains(dialog)) return false
    setWanted(false)
  })
  return {
    on,
    toggle() {
      if (!on) scrolled.current = lineage(root.current).map((each) => [each, each.scrollTop])
      setWanted(!on)
    },
  }
}
