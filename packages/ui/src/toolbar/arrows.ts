import type { KeyboardEvent } from 'react'

/** Moves the focus among `targets` for an arrow key, Home or End, wrapping at both ends. */
export const moveFocus = (
  event: KeyboardEvent,
  targets: HTMLElement[],
  back: string,
  forward: string,
): void => {
  const at = targets.indexOf(event.target as HTMLElement)
  const to = { [back]: at - 1, [forward]: (at + 1) % targets.length, Home: 0, End: -1 }[event.key]
  if (at < 0 || to === undefined) return
  event.preventDefault()
  targets.at(to)?.focus()
}
