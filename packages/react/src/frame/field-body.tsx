'use client'
import { listen } from '@mdinput/dom'
import type { Highlighter } from '@mdinput/highlight'
import { grow, lazyOverlay, nameField, type Markup, type Overlay } from '@mdinput/textarea'
import { classes, frameLabel, useCommitEffect, whenLoaded } from '@mdinput/ui'
import {
  createContext,
  useContext,
  useRef,
  useState,
  type ElementType,
  type ReactElement,
} from 'react'
import type { MdInputEditor } from '../hook/editor'
import type { FieldHost } from '../hook/host'
import type { UseMdInputOptions } from '../hook/options'

export type FieldBodyProps = {
  host: FieldHost
  editor: MdInputEditor
  options: UseMdInputOptions
  highlight: boolean | Highlighter
  /** The language of the whole text, or how to find its parts. */
  syntax: string | Markup
  lineNumbers: boolean
  currentLine: boolean
  /** Keeps the overlay for its marks, even with no colours or numbers to draw. */
  marked: boolean
  minRows: number
  maxRows: number
  textareaClassName?: string
  preClassName?: string
}

/** What draws the textarea. A custom element puts the page's own in its place. */
export const TextareaSlot = /* @__PURE__ */ createContext<ElementType>('textarea')

/** The textarea, and the overlay that lies under it. */
export function FieldBody(props: FieldBodyProps): ReactElement {
  const {
    host,
    editor,
    options,
    highlight,
    syntax,
    lineNumbers,
    currentLine,
    marked,
    minRows,
    maxRows,
    textareaClassName,
    preClassName,
  } = props
  const { field, textarea: surface } = host
  const Textarea = useContext(TextareaSlot)
  const body = useRef<HTMLDivElement>(null)
  const pre = useRef<HTMLPreElement>(null)
  const probe = useRef<HTMLSpanElement>(null)
  const overlay = useRef<Overlay>(undefined)
  const overlaid = Boolean(highlight) || lineNumbers || currentLine || marked

  // An inline highlighter is a new function on every key, and that is no reason to ask it again.
  const { value } = editor.state
  const latest = useRef({ highlight, value })
  useCommitEffect(() => {
    const last = latest.current
    latest.current = { highlight, value }
    const swapped = typeof highlight === 'function' && highlight !== last.highlight
    if (swapped && value === last.value) overlay.current?.recolour()
  })
  const [viaLatest] = useState(
    (): Highlighter => (code, language) =>
      (latest.current.highlight as Highlighter)(code, language),
  )
  const { dialect } = field.memory
  const colours = typeof highlight === 'function' ? viaLatest : highlight

  useCommitEffect(() => {
    const textarea = surface.element
    return textarea && body.current
      ? grow(field, textarea, body.current, minRows, maxRows, () => surface.reveal())
      : undefined
  }, [field, surface, minRows, maxRows])

  useCommitEffect(() => {
    const textarea = surface.element
    if (!textarea || !body.current || !pre.current || !probe.current) return undefined
    const layers = { textarea, body: body.current, pre: pre.current, probe: probe.current }
    const cancel = whenLoaded(host, lazyOverlay, ({ Overlay }) => {
      overlay.current = new Overlay(field, surface, layers, {
        highlight: colours,
        syntax,
        lineNumbers,
        currentLine,
      })
    })
    return () => {
      cancel()
      overlay.current?.destroy()
      overlay.current = undefined
    }
  }, [host, field, surface, overlaid, colours, syntax, dialect, lineNumbers, currentLine])

  // Cleaning up, because at first the overlay aligns itself without forcing a layout.
  useCommitEffect(
    () => () => queueMicrotask(() => overlay.current?.realign()),
    [textareaClassName, options.wrap, options.lang],
  )

  const { language } = field.mode
  const name = language ? (options.labels?.field ?? language) : frameLabel(options.labels, 'field')
  useCommitEffect(
    () => (surface.element ? nameField(surface.element, name) : undefined),
    [surface, name, options.id, options['aria-label'], options['aria-labelledby']],
  )

  // `:user-invalid` would also mark a required field that was cleared after sending.
  useCommitEffect(() => {
    const mark = (on: boolean): unknown =>
      body.current?.closest('.md-input')?.toggleAttribute('data-md-refused', on)
    const stops = [
      field.onEdit(() => mark(false)),
      listen(body.current!, { invalid: () => mark(true) }, true),
    ]
    return () => stops.forEach((stop) => stop())
  }, [field])

  return (
    <div ref={body} className={classes('md-body', lineNumbers && 'md-numbered')} translate="no">
      <Textarea
        {...editor.textareaProps}
        rows={minRows}
        className={classes('md-textarea', textareaClassName)}
      />
      {overlaid && (
        <>
          <pre
            ref={pre}
            className={classes('md-overlay', preClassName)}
            lang={options.lang}
            aria-hidden="true"
          />
          <span ref={probe} className="md-probe" aria-hidden="true" />
        </>
      )}
    </div>
  )
}
