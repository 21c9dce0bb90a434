'use client'
import { onEscape } from '@mdinput/dom'
import { icon, keepInside, label, scrollPageTo, themed, useCommitEffect } from '@mdinput/ui'
import type { LabelName, ViewProps } from '@mdinput/ui'
import { useReducer, useRef, useState } from 'react'
import type { ComponentProps, KeyboardEvent, ReactElement } from 'react'
import { Search } from './search'

type Props = ViewProps & { open: boolean; requests: number; show: (open: boolean) => void }

const ICONS = {
  findMatchCase: icon('m2 15 4-10 4 10M3.3 12h5.4M17.5 9v6m0-3a2.8 3 0 1 0 0 .01', 1.4),
  findWholeWord: icon(
    'M2 14v2.5h16V14M8.5 7v6m0-3a2.5 3 0 1 0 0 .01M11.5 4v9m0-3a2.5 3 0 1 1 0 .01',
    1.4,
  ),
  findPrevious: icon('m5 12.5 5-5 5 5'),
  findNext: icon('m5 7.5 5 5 5-5'),
  findClose: icon('m5.5 5.5 9 9m0-9-9 9'),
}

/** A longer selection is no query: it is just what happened to be selected. */
const LONGEST_PREFILL = 200

/** The bar's boxes are not part of the app's form: they have no place in its data or its events. */
const BOX: ComponentProps<'input'> = {
  type: 'text',
  form: '',
  className: 'md-find-box',
  autoComplete: 'off',
  autoCapitalize: 'off',
  spellCheck: false,
}

/** Find and replace. It stays mounted once closed, to remember the query. */
export function View({ host, options, editor, open, requests, show }: Props): ReactElement | null {
  const { field, surface, keyboard } = host
  const { labels } = options
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [search] = useState(() => new Search(host, render))
  const [replacement, setReplacement] = useState('')
  const [replaced, setReplaced] = useState<{ count: number; text: string }>()
  const bar = useRef<HTMLDivElement>(null)
  /** Whether a replace is newer than any typing in the boxes, and so is what Undo is for. */
  const hasReplaced = useRef(false)
  const queryBox = useRef<HTMLInputElement>(null)

  const close = (): void => {
    surface.focus()
    show(false)
  }

  useCommitEffect(() => (open ? search.start() : undefined), [search, open])

  useCommitEffect(() => {
    const box = queryBox.current
    if (!open || !box) return
    const { value, selectionStart, selectionEnd } = field.read()
    const text = value.slice(selectionStart, selectionEnd)
    if (text && text.length <= LONGEST_PREFILL && !text.includes('\n') && search.current < 0) {
      search.set({ text })
      // Ahead of the render, which would otherwise undo the selection below.
      box.value = text
    }
    hasReplaced.current = false
    box.focus()
    box.select()
  }, [field, search, open, requests])

  const { matches, current, query } = search
  useCommitEffect(() => void (open && search.markCurrent()), [search, open, matches, current])

  useCommitEffect(() => {
    const stops = [bar.current, surface.element].map(
      (element) => open && element && onEscape(element, { depth: 'panel', close }),
    )
    return () => stops.forEach((stop) => stop && stop())
  })

  if (!open) return null

  const act = (action: () => void): void => {
    setReplaced(undefined)
    action()
    if (search.current >= 0)
      scrollPageTo(surface, field.state.selectionStart, bar.current?.offsetHeight)
  }
  const replaceOne = (): void => {
    const before = field.state.value
    search.replace(replacement)
    hasReplaced.current ||= field.state.value !== before
  }
  const replaceAll = (): void => {
    const count = search.replaceAll(replacement)
    hasReplaced.current ||= count > 0
    if (count) setReplaced({ count, text: field.state.value })
  }

  const onKeyDown = (event: KeyboardEvent): void => {
    const { key, shiftKey, target } = event
    // Safari sends the Enter that confirms a composition after its end, with this code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return
    const inBox = (target as Element).localName === 'input'
    const bound = keyboard.boundTo(event)?.id
    if (key === 'Enter' && target === queryBox.current) act(() => search.step(shiftKey ? -1 : 1))
    else if (key === 'Enter' && inBox) act(replaceOne)
    else if (bound === 'find') show(true)
    else if ((bound === 'undo' || bound === 'redo') && (!inBox || hasReplaced.current))
      field.undoOrRedo(bound)
    else return
    event.preventDefault()
    event.stopPropagation()
  }

  const count = matches.length
  const status =
    replaced?.text === editor.state.value
      ? label(labels, 'findReplaced', { count: replaced.count })
      : query.text &&
        label(labels, !count ? 'findNone' : current < 0 ? 'findCount' : 'findPlace', {
          index: current + 1,
          count,
        })

  const named = (name: LabelName): ComponentProps<'input'> => ({
    'aria-label': label(labels, name),
    placeholder: label(labels, name),
  })
  const iconButton = (
    name: keyof typeof ICONS,
    onClick: () => void,
    state?: ComponentProps<'button'>,
  ): ReactElement => (
    <button
      type="button"
      className="md-button"
      aria-label={label(labels, name)}
      title={label(labels, name)}
      {...{ onClick, ...state }}
    >
      {ICONS[name]}
    </button>
  )
  const toggle = (name: keyof typeof ICONS, option: 'matchCase' | 'wholeWord'): ReactElement =>
    iconButton(name, () => act(() => search.set({ [option]: !query[option] })), {
      'aria-pressed': query[option],
    })
  // Not `disabled`, which would drop the focus as the last match is replaced.
  const idle = { 'aria-disabled': !count }
  const textButton = (name: LabelName, action: () => void): ReactElement => (
    <button
      type="button"
      className="md-button md-find-action"
      {...idle}
      onClick={() => act(action)}
    >
      {label(labels, name)}
    </button>
  )

  return (
    <div
      ref={bar}
      {...themed(host, 'md-find')}
      role="group"
      aria-label={label(labels, 'find')}
      onKeyDown={onKeyDown}
      onChange={keepInside}
      onInput={(event) => (keepInside(event), (hasReplaced.current = false))}
    >
      <div className="md-find-part">
        <div className="md-find-frame">
          <input
            ref={queryBox}
            {...BOX}
            {...named('findQuery')}
            value={query.text}
            onChange={({ target }) => act(() => search.set({ text: target.value }))}
          />
          <span className="md-find-count" aria-live="polite" aria-atomic="true">
            {status}
          </span>
          {toggle('findMatchCase', 'matchCase')}
          {toggle('findWholeWord', 'wholeWord')}
        </div>
        {iconButton('findPrevious', () => act(() => search.step(-1)), idle)}
        {iconButton('findNext', () => act(() => search.step(1)), idle)}
      </div>
      {!options.readOnly && !options.disabled && (
        <div className="md-find-part">
          <div className="md-find-frame">
            <input
              {...BOX}
              {...named('findReplacement')}
              value={replacement}
              onChange={({ target }) => setReplacement(target.value)}
            />
          </div>
          {textButton('findReplace', replaceOne)}
          {textButton('findReplaceAll', replaceAll)}
        </div>
      )}
      {iconButton('findClose', close, { className: 'md-button md-find-close' })}
    </div>
  )
}
