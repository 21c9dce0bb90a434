import * as field from '@mdinput/field'
import type { ReactNode } from 'react'
import { icons } from './icons'

type Pictured = {
  /** The button's picture. With none, it shows the label. */
  icon?: ReactNode
}

/** A button or shortcut that applies a Styler. */
export type Command = field.Command & Pictured
export type Action<Own = field.Editor> = field.Action<Own> & Pictured

/** A button that opens a list of commands. */
export type Menu<Item> = Pictured & {
  /** Its name in `labels`. */
  id: string
  /** The button's accessible name and tooltip. */
  label: string
  /** Commands, or their names. */
  items: readonly Item[]
  /** A menu has none. */
  shortcut?: undefined
}

type Named = Command | Action | string

/** A command, the name of a built-in one, a menu of those, or `'|'` between two groups. */
export type ToolbarItem = Named | Menu<Named>

export const isMenu = (item: unknown): item is Menu<Named> =>
  Array.isArray((item as Menu<Named> | undefined)?.items)

export const withIcon = <Item extends field.Item>(item: Item & Pictured): Item & Pictured => ({
  ...item,
  icon: item.icon ?? icons[item.id as keyof typeof icons],
})

/** The commands among a toolbar's items and in its menus, less those whose option is not set. */
export const itemsOf = (
  items: readonly ToolbarItem[],
  setup: Pick<field.Setup, 'commands' | 'isLenient'>,
  options: Record<string, unknown>,
): (Command | Action)[] =>
  items.flatMap((item) => {
    if (item === '|') return []
    if (isMenu(item)) return itemsOf(item.items, setup, options)
    const found = field.lookUp(item, setup.commands, setup.isLenient)
    if (!found || (found.needs && !options[found.needs])) return []
    return found === item ? found : withIcon(found)
  })
