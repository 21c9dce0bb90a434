'use client'
import { moveFocus } from '@mdinput/ui'
import type { ComponentProps, KeyboardEvent, ReactElement } from 'react'

export function PopupButton({
  name,
  ...props
}: ComponentProps<'button'> & { name: string }): ReactElement {
  return <button type="button" className="md-button" title={name} aria-label={name} {...props} />
}

/** Lets the arrow keys move along the buttons of a pop-up. */
export const alongButtons = (event: KeyboardEvent<HTMLElement>): void => {
  const { currentTarget: popup } = event
  const arrows: [string, string] = ['ArrowLeft', 'ArrowRight']
  if (getComputedStyle(popup).direction === 'rtl') arrows.reverse()
  moveFocus(event, [...popup.querySelectorAll<HTMLElement>('a, button')], ...arrows)
}
