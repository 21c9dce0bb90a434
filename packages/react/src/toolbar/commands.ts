import {
  plainActions,
  plainCommands,
  type Action,
  type Command,
  type CommandName,
} from '../command'
import { icons } from './icons'

/** A command, the name of a built-in one, or `'|'` between two groups. */
export type ToolbarItem = Command | Action | CommandName | '|'

const withIcons = <Name extends keyof typeof icons, Item>(
  table: Record<Name, Item>,
): Record<Name, Item> =>
  Object.fromEntries(
    Object.entries<Item>(table).map(([id, item]) => [id, { ...item, icon: icons[id as Name] }]),
  ) as Record<Name, Item>

export const commands = withIcons<keyof typeof plainCommands, Command>(plainCommands)

export const named: Record<string, Command | Action> = {
  ...commands,
  ...withIcons<keyof typeof plainActions, Action>(plainActions),
}

export const defaultToolbar: readonly ToolbarItem[] = [
  commands.heading,
  commands.bold,
  commands.italic,
  commands.underline,
  commands.strikethrough,
  '|',
  commands.quote,
  commands.code,
  commands.codeBlock,
  commands.link,
  commands.image,
  'upload',
  '|',
  commands.bulletList,
  commands.orderedList,
  commands.taskList,
  '|',
  commands.table,
  commands.divider,
]
