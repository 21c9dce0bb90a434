'use client'
import { listen } from '@mdinput/dom'
import type { TextState } from '@mdinput/text'
import {
  label,
  Popup,
  scrollPageTo,
  themed,
  useCommitEffect,
  useEscape,
  withAct,
} from '@mdinput/ui'
import type { Host, LabelName, ViewProps } from '@mdinput/ui'
import { useEffect, useReducer, useState, type ReactElement } from 'react'
import { Checker } from './checker'
import { SEVERITIES, type Placed } from './ranges'
import type { DiagnosticOptions, Given, Severity } from './types'
import { useHover } from './use-hover'

type Props = ViewProps<DiagnosticOptions> & { given: Given }

const NAMES: Record<Severity, LabelName> = {
  error: 'severityError',
  warning: 'severityWarning',
  info: 'severityInfo',
}

/** Of overlapping diagnostics, so that a message never needs to scroll. */
const MOST_SHOWN = 4

/** Moves the caret to the next diagnostic or the one before, going round at the ends. */
const goTo = ({ field, surface }: Host, checker: Checker, backwards: boolean): void => {
  const { list } = checker
  const caret = field.read().selectionStart
  const target = backwards
    ? (list.findLast(({ from }) => from < caret) ?? list.at(-1))
    : (list.find(({ from }) => from > caret) ?? list[0])
  if (!target) return
  checker.typing = false
  surface.focus()
  field.select(target.from)
  scrollPageTo(surface, target.from)
}

/** The count of problems, and the message of those at the caret or under the pointer. */
export function View({ host, options, editor, given }: Props): ReactElement {
  const { field, keyboard } = host
  const { diagnostics: providers = [], diagnosticsDelay: delay = 400, labels } = options
  const { element } = host.surface
  if (!Array.isArray(providers) || providers.some((each) => typeof each !== 'function'))
    throw new TypeError('mdinput: `diagnostics` must be an array of functions.')
  if (!(Number.isFinite(delay) && delay >= 0))
    throw new RangeError(`mdinput: diagnosticsDelay takes 0 or more milliseconds, not ${delay}.`)
  const [, render] = useReducer((count: number) => count + 1, 0)
  const [checker] = useState(() => new Checker(host, given, render))
  const { hover, hold, drop } = useHover(host)
  /** The state in which Escape closed the message. */
  const [dismissed, setDismissed] = useState<TextState>()

  useCommitEffect(() => checker.start(), [checker])
  useCommitEffect(() => checker.setProviders(providers, delay))
  useEffect(() => {
    const moved = (): void => queueMicrotask(() => withAct(render))
    return element ? listen(element, { focus: moved, blur: moved }) : undefined
  }, [element])

  const { list } = checker
  const { selectionStart, selectionEnd: caret } = editor.state
  const resting = !checker.typing && dismissed !== editor.state && element?.matches(':focus')
  const atCaret = resting
    ? list.filter(({ from, to }) => from <= selectionStart && caret <= to)
    : []
  const hovered = hover ? list.filter(({ index }) => hover.indexes.includes(index)) : []
  const shown = (hovered.length ? hovered : atCaret).slice(0, MOST_SHOWN)
  const pointed = hovered.length > 0

  useCommitEffect(() =>
    editor.onKey((event) => {
      const { key, shiftKey } = event
      if (key === 'F8' && list.length && keyboard.isFree(shiftKey ? 'Shift+F8' : 'F8', event)) {
        drop()
        goTo(host, checker, shiftKey)
        return true
      }
      return false
    }),
  )

  const dismiss = (): void => {
    keyboard.escape()
    drop()
    setDismissed(field.state)
  }
  useEscape(shown[0] && element, 'note', dismiss, pointed)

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
          {...themed(host, `md-problems md-severity-${worst}`)}
          title={`${label(labels, 'nextProblem')} (F8)`}
          disabled={options.disabled}
          onClick={() => goTo(host, checker, false)}
        >
          {label(labels, 'problems', { count: list.length })}
        </button>
      )}
      {shown.length > 0 && (
        <Popup
          editor={editor}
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
