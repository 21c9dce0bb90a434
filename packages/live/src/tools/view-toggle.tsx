'use client'
import { icon } from '@mdinput/ui'
import type { ReactElement } from 'react'

type Props = { name: string; pressed: boolean; disabled?: boolean; toggle(): void }

const MARKDOWN = /* @__PURE__ */ icon('M2.5 14V6L6 10.5 9.5 6v8M15 6v8m-2.7-2.8L15 14l2.7-2.8')

/** It is beside the commands and not among them: it stays in sight, and works in a read-only field. */
export function ViewToggle({ name, pressed, disabled, toggle }: Props): ReactElement {
  return (
    <button
      type="button"
      className="md-button md-live-toggle"
      title={name}
      aria-label={name}
      aria-pressed={pressed}
      disabled={disabled}
      // The text keeps the focus.
      onMouseDown={(event) => event.preventDefault()}
      onClick={toggle}
    >
      {MARKDOWN}
    </button>
  )
}
