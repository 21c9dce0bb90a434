import * as field from '@mdinput/field'
import type { ReactNode } from 'react'
import { icons } from './icons'

type Pictured = { icon?: ReactNode }

export type Command = field.Command & Pictured
export type Action<Own = field.Editor> = field.Action<Own> & Pictured

/** A button that opens a list of commands. */
export type Menu<Item> = Pictured & {
  id: string
  label: string
  items: readonly Item[]
  shortcut?: undefined
}

type Named = Command | Action | string

/** A command, the name of a built-in one, a menu of those, or `'|'` between two groups. */
export type ToolbarItem = Named | Menu<Named>

export const isMenu = (item: unknown): item is Menu<Named> =>
  Array.isArray((item as Menu<Named> | undefined)?.items)

const withIcon = <Item extends field.Item>(item: Item): Item & Pictured => ({
  ...item,
  icon: icons[item.id as keyof typeof icons],
})

export const commands = Object.fromEntries(
  Object.entries(field.plainCommands).map(([id, item]) => [id, withIcon(item)]),
) as Record<keyof typeof field.plainCommands, Command>

/** The commands among a toolbar's items and in its menus, less those whose option is not set. */
export const itemsOf = (
  items: readonly ToolbarItem[],
  builtIns: field.BuiltIns,
  options: Record<string, unknown>,
): (Command | Action)[] =>
  items.flatMap((item) => {
    if (item === '|') return []
    if (isMenu(item)) return itemsOf(item.items, builtIns, options)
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
