import { listen } from '@mdinput/dom'
import { hasFocus, unseen } from '@mdinput/textarea'
import {
  forwardRef,
  useLayoutEffect,
  useRef,
  type ComponentProps,
  type ElementType,
  type RefCallback,
} from 'react'

type Props = ComponentProps<'textarea'> & { 'data-md-id'?: string }

/** Each of the field's handlers, which take the browser's own events too. */
const HANDLERS = {
  input: 'onChange',
  keydown: 'onKeyDown',
  focus: 'onFocus',
  select: 'onSelect',
  copy: 'onCopy',
  cut: 'onCut',
  paste: 'onPaste',
  dragover: 'onDragOver',
  drop: 'onDrop',
} as const

/** What the field would set on a textarea of its own, and the page's may have its own word on. */
const DEFAULTS = [
  'id',
  'dir',
  'spellCheck',
  'autoCapitalize',
  'autoCorrect',
  'autoComplete',
] as const

/** Moves a textarea with its focus, selection and scroll, and with no event that says it has left. */
function carry(textarea: HTMLTextAreaElement, move: () => void): void {
  const { selectionStart, selectionEnd, selectionDirection, scrollTop } = textarea
  const focused = hasFocus(textarea)
  unseen(textarea, ['change', 'blur', 'focusout', 'focus', 'focusin'], () => {
    move()
    if (focused) textarea.focus({ preventScroll: true })
  })
  textarea.setSelectionRange(selectionStart, selectionEnd, selectionDirection)
  if (scrollTop) textarea.scrollTop = scrollTop
}

/** Sets an attribute, and returns the function that puts back what was there. */
function lend(element: Element, name: string, value: unknown): () => void {
  const had = element.getAttribute(name)
  element.setAttribute(name, String(value))
  return () => (had === null ? element.removeAttribute(name) : element.setAttribute(name, had))
}

/**
 * Stands in for the field's `<textarea>`, and puts this one in its place. So the page's listeners,
 * label and form keep the very element that they know. It goes back before `home` at the end.
 */
export const adopt = (textarea: HTMLTextAreaElement, home: Element): ElementType =>
  forwardRef<HTMLTextAreaElement, Props>(function Adopted(props, ref) {
    const place = useRef<HTMLTemplateElement>(null)
    const latest = useRef(props)
    useLayoutEffect(() => void (latest.current = props))

    const { className = '', tabIndex } = props
    useLayoutEffect(() => {
      const own = className.split(' ').filter((name) => !textarea.classList.contains(name))
      const add = (): unknown =>
        own.every((name) => textarea.classList.contains(name)) || textarea.classList.add(...own)
      // A framework that binds `class` writes all of it.
      const observer = new MutationObserver(add)
      observer.observe(textarea, { attributeFilter: ['class'] })
      add()
      return () => {
        observer.disconnect()
        textarea.classList.remove(...own)
        if (!textarea.className) textarea.removeAttribute('class')
      }
    }, [className])
    useLayoutEffect(
      () => (tabIndex === undefined ? undefined : lend(textarea, 'tabindex', tabIndex)),
      [tabIndex],
    )
    const defaults = JSON.stringify(DEFAULTS.map((name) => props[name] ?? null))
    useLayoutEffect(() => {
      const stops = DEFAULTS.filter(
        (name) => latest.current[name] !== undefined && !textarea.hasAttribute(name),
      ).map((name) => lend(textarea, name, latest.current[name]))
      return () => stops.forEach((stop) => stop())
    }, [defaults])

    useLayoutEffect(() => {
      const connect = ref as RefCallback<HTMLTextAreaElement>
      // The field asks as it connects.
      const focused = hasFocus(textarea)
      const stops = [
        lend(textarea, 'rows', latest.current.rows),
        lend(textarea, 'data-md-id', latest.current['data-md-id']),
      ]
      carry(textarea, () => {
        place.current!.before(textarea)
        if (focused) textarea.focus({ preventScroll: true })
        connect(textarea)
      })
      const handlers = Object.entries(HANDLERS).map(([type, name]) => [type, latest.current[name]])
      stops.push(listen(textarea, Object.fromEntries(handlers)))
      return () => {
        for (const stop of stops) stop()
        connect(null)
        // One that the page has taken away stays away.
        if (!textarea.parentNode) return
        carry(textarea, () => (home.parentNode ? home.before(textarea) : textarea.remove()))
      }
    }, [ref])

    return <template ref={place} />
  })
