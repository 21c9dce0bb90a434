'use client'
import { useEffect, useRef, type ReactElement } from 'react'
import { listen } from '@mdinput/dom'
import { moveFocus } from './arrows'
import type { ShownButton } from './button'

type Props = {
  name: string
  buttons: ShownButton[]
  choose: (button: ShownButton) => void
  /** `back` asks for the focus to return to the menu's button. */
  close: (back: boolean) => void
}

export function OverflowMenu({ name, buttons, choose, close }: Props): ReactElement {
  const menu = useRef<HTMLDivElement>(null)
  useEffect(() => {
    const element = menu.current
    element?.querySelector('button')?.focus({ preventScroll: true })
    return listen(document, {
      pointerdown(event) {
        if (element?.parentElement && !event.composedPath().includes(element.parentElement))
          close(false)
      },
    })
  }, [close])
  return (
    <div
      ref={menu}
      className="md-menu"
      role="menu"
      aria-label={name}
      onKeyDown={(event) => {
        moveFocus(
          event,
          [...event.currentTarget.querySelectorAll('button')],
          'ArrowUp',
          'ArrowDown',
        )
        if (event.key === 'Escape') {
          // A dialog around the field would close too.
          event.preventDefault()
          event.stopPropagation()
        }
        if (event.key === 'Escape' || event.key === 'Tab') close(true)
      }}
    >
      {buttons.map((button) => (
        <button
          key={button.index}
          type="button"
          className="md-menu-item"
          role={button.pressed === undefined ? 'menuitem' : 'menuitemcheckbox'}
          tabIndex={-1}
          aria-label={button.label}
          aria-checked={button.pressed}
          aria-disabled={button.unavailable || undefined}
          aria-keyshortcuts={button.keys?.aria}
          onClick={() => choose(button)}
        >
          {button.item.icon}
          <span>{button.label}</span>
          {button.keys && <kbd>{button.keys.hint}</kbd>}
        </button>
      ))}
    </div>
  )
}
