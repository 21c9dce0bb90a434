'use client'
import type { TextState } from '@mdinput/core'
import { useEffect, useReducer, useState, type KeyboardEvent, type ReactElement } from 'react'
import type { MdInputEditor } from '../editor'
import type { Field } from '../field/field'
import { listen } from '../field/listen'
import { useCommitEffect } from '../field/use-textarea'
import { insideOf } from '../inside'
import { label, type LabelName } from '../labels'
import { Popup } from '../popup/popup'
import { scrollPageTo } from '../popup/scroll-page'
import { themed } from '../popup/theme'
import { isUnbound } from '../popup/unbound'
import { Checker } from './checker'
import { SEVERITIES, type Placed } from './ranges'
import type { Severity } from './types'
import { useHover } from './use-hover'

const NAMES: Record<Severity, LabelName> = {
  error: 'severityError',
  warning: 'severityWarning',
  info: 'severityInfo',
}

/** Of overlapping diagnostics, so that a message never needs to scroll. */
const MOST_SHOWN = 4

/** Moves the caret to the next diagnostic or the one before, going round at the ends. */
const goTo = (field: Field, checker: Checker, backwards: boolean): void => {
  const { list } = checker
  const caret = field.read().selectionStart
  const target = backwards
    ? (list.findLast(({ from }) => from < caret) ?? list.at(-1))
    : (list.find(({ from }) => from > caret) ?? list[0])
  if (!target) return
  checker.typing = false
  field.textarea?.focus({ preventScroll: true })
  field.select([target.from, target.from])
  scrollPageTo(field, target.from)
}

/** The count of problems, and the message of those at the caret or under the pointer. */
export function Diagnostics({ editor }: { editor: MdInputEditor }): ReactElement {
  const { field, keyboard, options } = insideOf(editor)
  const { diagnostics: providers = [], labels } = options
  const { textarea } = field
  if (!Array.isArray(providers) || providers.some((each) => typeof each !== 'function'))
    throw new TypeError('mdinput: `diagnostics` must be an array of functions.')
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [checker] = useState(() => new Checker(field, render))
  const { hover, hold, drop } = useHover(field)
  /** The state in which Escape closed the message. */
  const [dismissed, setDismissed] = useState<TextState>()

  useCommitEffect(() => checker.start(), [checker])
  useCommitEffect(() => checker.setProviders(providers))
  useEffect(
    () => (textarea ? listen(textarea, { focus: render, blur: render }) : undefined),
    [textarea],
  )

  const { list } = checker
  const { selectionStart, selectionEnd: caret } = editor.state
  const resting = !checker.typing && dismissed !== editor.state && textarea?.matches(':focus')
  const atCaret = resting
    ? list.filter(({ from, to }) => from <= selectionStart && caret <= to)
    : []
  const hovered = hover?.indexes.flatMap((index) => list[index] ?? []) ?? []
  const shown = (hovered.length ? hovered : atCaret).slice(0, MOST_SHOWN)
  const pointed = hovered.length > 0

  useCommitEffect(() => {
    const intercept = (event: KeyboardEvent): boolean => {
      const { key, shiftKey } = event
      if (key === 'F8' && list.length && isUnbound(field, shiftKey ? 'Shift+F8' : 'F8', event)) {
        drop()
        goTo(field, checker, shiftKey)
        return true
      }
      // An open list of suggestions has the first claim to Escape.
      if (key !== 'Escape' || !shown.length || textarea?.hasAttribute('aria-activedescendant'))
        return false
      drop()
      setDismissed(field.text)
      event.stopPropagation()
      return true
    }
    keyboard.interceptors.add(intercept)
    return () => void keyboard.interceptors.delete(intercept)
  })

  // A hovered message has to close on Escape wherever the focus is.
  useEffect(() => {
    if (!pointed) return undefined
    return listen(document, { keydown: (event) => event.key === 'Escape' && drop() })
  }, [pointed, drop])

  const spoken = ({ severity, message }: Placed): string =>
    `${label(labels, NAMES[severity])}: ${message}`
  const worst = SEVERITIES.find((name) => list.some(({ severity }) => severity === name))
  // On the caret's own line, since a long range may begin out of sight.
  const start = Math.max(...atCaret.map(({ from }) => from))
  const near = caret - start < 60 && !editor.state.value.slice(start, caret).includes('\n')

  return (
    <>
      {worst && (
        <button
          type="button"
          {...themed(field, `md-problems md-severity-${worst}`)}
          title={`${label(labels, 'nextProblem')} (F8)`}
          disabled={options.disabled}
          onClick={() => goTo(field, checker, false)}
        >
          {label(labels, 'problems', { count: list.length })}
        </button>
      )}
      {shown.length > 0 && (
        <Popup
          field={field}
          at={hover && pointed ? hover.box : near ? start : caret}
          side="above"
          className={pointed ? 'md-notes' : 'md-notes md-notes-at-caret'}
          role="tooltip"
          onMouseMove={hold}
          onMouseLeave={drop}
        >
          {shown.map(({ severity, message }, index) => (
            <div key={index} className={`md-note md-severity-${severity}`}>
              <b>{label(labels, NAMES[severity])}</b> <span>{message}</span>
            </div>
          ))}
        </Popup>
      )}
      <div className="md-spoken" aria-live="polite" aria-atomic="true">
        {atCaret.map(spoken).join(' ')}
      </div>
    </>
  )
}
