import type { MdInputProps } from '@mdinput/react'
import { hasFocus, isReadOnly } from '@mdinput/textarea'
import { MOUNT } from '../base/root-element'

// The page goes on setting its textarea's attributes, and the field hears of them as props.

const WATCHED = [
  'disabled',
  'readonly',
  'required',
  'maxlength',
  'minlength',
  'placeholder',
  'aria-invalid',
  'wrap',
  'lang',
]

export function watchAttributes(textarea: HTMLTextAreaElement, changed: () => void): () => void {
  const observer = new MutationObserver(changed)
  observer.observe(textarea, { attributeFilter: WATCHED })
  return () => observer.disconnect()
}

export const propsOf = (textarea: HTMLTextAreaElement): MdInputProps => ({
  disabled: textarea.disabled,
  readOnly: isReadOnly(textarea),
  maxLength: textarea.maxLength < 0 ? undefined : textarea.maxLength,
  'aria-invalid': (textarea.getAttribute('aria-invalid') ?? 'false') !== 'false',
  placeholder: textarea.placeholder || undefined,
  wrap: textarea.wrap || undefined,
  lang: textarea.lang || undefined,
})

/** Those that the field goes on to write itself. */
export const firstPropsOf = (textarea: HTMLTextAreaElement): MdInputProps => ({
  defaultValue: textarea.value,
  autoFocus: hasFocus(textarea),
  ...(textarea.id && { id: textarea.id }),
  ...(textarea.dir && { dir: textarea.dir }),
  ...(textarea.hasAttribute('rows') && { rows: textarea.rows }),
})

/** What a field changes, and a clone of it would otherwise take for the page's word. */
const CHANGED = ['id', 'rows', 'tabindex', 'class', 'data-md-id', 'aria-label']

export function noteAttributes(box: HTMLElement, textarea: HTMLTextAreaElement): void {
  box.dataset.had = JSON.stringify(CHANGED.map((name) => textarea.getAttribute(name)))
}

/** Takes a textarea out of the dead drawing that it was cloned with, as Turbo and htmx clone pages. */
export function reviveClone(host: Element, textarea: HTMLTextAreaElement): void {
  const box = host.querySelector<HTMLElement>(`.${MOUNT}[data-had]`)
  if (!box) return
  const had = JSON.parse(box.dataset.had!) as (string | null)[]
  if (!box.contains(textarea)) return void (box.hasChildNodes() || box.remove())
  CHANGED.forEach((name, index) => {
    const value = had[index] ?? null
    if (value === null) textarea.removeAttribute(name)
    else textarea.setAttribute(name, value)
  })
  box.replaceWith(textarea)
}

/** A label cannot be for a custom element, so one that names the element is pointed at its textarea. */
export function pointLabels(host: Element, textarea: HTMLTextAreaElement): void {
  if (!host.id) return
  for (const label of (host.getRootNode() as ParentNode).querySelectorAll('label'))
    if (label.htmlFor === host.id) label.htmlFor = textarea.id ||= `${host.id}-textarea`
}
