'use client'
import { moveFocus } from '@mdinput/ui'
import type { ReactElement } from 'react'
import { flushSync } from 'react-dom'
import { label, type MdEditorLabels } from './labels'
import type { Tab } from './props'

type Props = {
  id: string
  tab: Tab
  labels?: MdEditorLabels
  select: (tab: Tab) => void
  focusText: () => void
}

const TABS: Tab[] = ['write', 'preview']

/** The WAI-ARIA tabs pattern: one tab stop, and the arrow keys select. */
export function Tabs({ id, tab, labels, select, focusText }: Props): ReactElement {
  return (
    <div
      className="md-tabs"
      role="tablist"
      aria-label={label(labels, 'views')}
      onKeyDown={(event) => {
        const buttons = [...event.currentTarget.querySelectorAll('button')]
        // With two tabs both arrows lead to the other one, whatever the direction of the text.
        moveFocus(event, buttons, 'ArrowLeft', 'ArrowRight')
        const focused = TABS[buttons.findIndex((button) => button.matches(':focus'))]
        if (event.defaultPrevented && focused) select(focused)
      }}
    >
      {TABS.map((name) => (
        <button
          key={name}
          id={`${id}${name}-tab`}
          type="button"
          className="md-tab"
          role="tab"
          aria-selected={name === tab}
          aria-controls={`${id}${name}`}
          tabIndex={name === tab ? 0 : -1}
          onClick={() => {
            flushSync(() => select(name))
            if (name === 'write') focusText()
          }}
        >
          {label(labels, name)}
        </button>
      ))}
    </div>
  )
}
