'use client'
import { isApple, listen } from '@mdinput/dom'
import { insert, type Styler } from '@mdinput/text'
import { label, Popup, useCommitEffect, useEscape, type ViewProps, withAct } from '@mdinput/ui'
import { useId, useRef, useState, type ReactElement } from 'react'
import { checkProviders } from './check'
import { handleKey } from './keys'
import { RowContent } from './row-content'
import { CLOSED, Suggester } from './suggester'
import type { SuggestionOptions } from './types'

type Props = ViewProps<SuggestionOptions> & { write?: (text: string) => Styler }

/** Sets attributes, and returns the function that puts the old ones back. */
const lend = (element: Element, attributes: Record<string, string>): (() => void) => {
  const old = Object.keys(attributes).map((name) => [name, element.getAttribute(name)] as const)
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value)
  return () => {
    for (const [name, value] of old) {
      if (value === null) element.removeAttribute(name)
      else element.setAttribute(name, value)
    }
  }
}

/** The list of completions at the caret. */
export function View({ host, options, editor, write = insert }: Props): ReactElement {
  const { completions, labels } = options
  const { element, composing } = host.surface
  checkProviders(completions)
  const id = useId()
  const [{ rows, active }, render] = useState(CLOSED)
  const [suggester] = useState(() => new Suggester(host, render, write))
  const activeRow = useRef<HTMLDivElement>(null)
  const current = rows[active]
  const open = rows.length > 0

  useCommitEffect(() => {
    if (!element) return undefined
    const stops = [
      suggester.start(),
      host.keyHandlers.add((event) => handleKey(host, suggester, event), true),
      listen(element, { blur: () => suggester.close() }),
      // ARIA allows a text box neither the combobox role nor aria-expanded.
      lend(element, { 'aria-autocomplete': 'list', 'aria-haspopup': 'listbox' }),
    ]
    return () => stops.forEach((stop) => stop())
  }, [host, suggester, element])

  useCommitEffect(() => {
    if (options.readOnly || options.disabled) suggester.close()
    // A parent's effects run later, and the field's is the one that takes in the new providers.
    else queueMicrotask(() => withAct(() => suggester.update()))
  }, [suggester, editor.state, composing, options.readOnly, options.disabled])

  useCommitEffect(() => () => suggester.close(), [suggester])

  useCommitEffect(() => {
    if (!element || !open) return undefined
    return lend(element, {
      'aria-controls': id,
      ...(active >= 0 && { 'aria-activedescendant': `${id}-${active}` }),
    })
  }, [element, id, open, active])

  useCommitEffect(() => {
    if (!open) return undefined
    const tell = (isOpen: boolean): void => {
      host.isSuggesting = isOpen
      host.changed()
    }
    tell(true)
    return () => tell(false)
  }, [host, open])

  useEscape(open && element, 'list', () => {
    host.keyboard.escape()
    suggester.dismiss()
  })

  useCommitEffect(() => {
    const row = activeRow.current
    const list = row?.parentElement
    if (!row || !list) return
    // Not scrollIntoView, which would scroll the page as well.
    const lowest = row.offsetTop + row.offsetHeight + 4 - list.clientHeight
    list.scrollTop = Math.min(row.offsetTop - 4, Math.max(list.scrollTop, lowest))
  }, [rows, active])

  return (
    <>
      {open && (
        <Popup
          editor={editor}
          at={Math.max(...rows.map(({ match }) => match.from))}
          side="below"
          id={id}
          className="md-suggestions"
          role="listbox"
          aria-label={label(labels, 'suggestions')}
          // Checkers want a scrolling box to be focusable. Tab never gets here: it picks an item.
          tabIndex={0}
        >
          {rows.map(({ item, match }, index) => (
            <div
              key={index}
              ref={index === active ? activeRow : undefined}
              id={`${id}-${index}`}
              className="md-suggestion"
              role="option"
              aria-selected={index === active}
              // A list that opens or scrolls under a resting pointer is not being pointed at.
              onMouseMove={(event) =>
                (event.movementX || event.movementY) && suggester.moveTo(index)
              }
              onClick={() => suggester.choose(index)}
            >
              <RowContent key={item.label} item={item} provider={completions?.[match.index]} />
            </div>
          ))}
        </Popup>
      )}
      {/* VoiceOver does not follow aria-activedescendant from a textarea. Others would say it twice. */}
      <div
        className="md-spoken"
        aria-live="polite"
        aria-atomic="true"
        aria-hidden={!isApple() || undefined}
      >
        {current &&
          label(labels, 'suggestionPlace', {
            label: current.item.label,
            index: active + 1,
            count: rows.length,
          })}
      </div>
    </>
  )
}
