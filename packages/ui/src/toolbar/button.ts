import type { Action, Command, Menu } from './commands'

export type Button = {
  item: Command | Action | Menu<unknown>
  label: string
  keys?: { hint: string; aria: string }
  /** Those of a menu. */
  buttons?: Button[]
}

export type ShownButton = Omit<Button, 'buttons'> & {
  pressed?: boolean
  unavailable: boolean
  buttons?: ShownButton[]
}
