import type { Action, Command } from './commands'

export type Button = {
  item: Command | Action
  label: string
  keys?: { hint: string; aria: string }
}
export type ShownButton = Button & { index: number; pressed?: boolean; unavailable: boolean }
