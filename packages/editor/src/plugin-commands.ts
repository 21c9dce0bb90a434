import type { PluginCommand, PreviewOptions } from '@mdinput/preview'
import type { ToolbarItem } from '@mdinput/react'
import { isMenu } from '@mdinput/ui'

// The preview is the one to explain an entry that is not a plugin.
export const commandsOf = (plugins: PreviewOptions['plugins'] = []): PluginCommand[] =>
  plugins.flatMap((plugin) => plugin?.commands ?? [])

/** Each menu takes the place of its first command. */
export const inMenus = (
  commands: PluginCommand[],
): (PluginCommand | (NonNullable<PluginCommand['menu']> & { items: PluginCommand[] }))[] =>
  commands.flatMap((command) => {
    const { menu } = command
    const items = commands.filter((other) => other.menu?.id === menu?.id)
    return !menu ? command : items[0] === command ? { ...menu, items } : []
  })

/** Adds a group of commands to a list of items, apart from those that the list has placed itself. */
export const withCommands = (
  items: readonly ToolbarItem[],
  commands: PluginCommand[],
): readonly ToolbarItem[] => {
  const placed = new Set(
    items
      .flatMap((item): readonly (string | { id: string })[] => (isMenu(item) ? item.items : [item]))
      .map((item) => (typeof item === 'string' ? item : item?.id)),
  )
  const added = inMenus(commands.filter(({ id }) => !placed.has(id) && placed.add(id)))
  if (added.length === 0) return items
  return items.length === 0 ? added : [...items, '|', ...added]
}
