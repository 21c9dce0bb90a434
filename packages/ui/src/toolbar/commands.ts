import * as field from '@mdinput/field'
import type { ReactNode } from 'react'
import { icons } from './icons'

type Pictured = { icon?: ReactNode }

export type Command = field.Command & Pictured
export type Action<Own = field.Editor> = field.Action<Own> & Pictured

/** A command, the name of a built-in one, or `'|'` between two groups. */
export type ToolbarItem = Command | Action | string

const withIcon = <Item extends field.Item>(item: Item): Item & Pictured => ({
  ...item,
  icon: icons[item.id as keyof typeof icons],
})

export const commands = Object.fromEntries(
  Object.entries(field.plainCommands).map(([id, item]) => [id, withIcon(item)]),
) as Record<keyof typeof field.plainCommands, Command>

/** Looks up the names among a toolbar's items, and leaves out those whose option is not set. */
export const itemsOf = (
  items: readonly ToolbarItem[],
  builtIns: field.BuiltIns,
  options: Record<string, unknown>,
): (Command | Action | '|')[] =>
  items.flatMap((item) => {
    if (item === '|') return item
    const found = field.lookUp(item, builtIns)
    return found.needs && !options[found.needs] ? [] : found === item ? found : withIcon(found)
  })

export const defaultToolbar: readonly (Command | 'upload' | '|')[] = [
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
