import { historyActions, type Item, type Keymap, type Mode, type Setup } from '@mdinput/field'
import type { Feature } from '@mdinput/ui'
import type { Extensions } from '../extensions/extensions'
import type { Extension } from './editor'

/** What makes a field one for Markdown, or for code. */
export type Preset = {
  mode: Mode
  /** The syntax that the mode reads the text by. */
  dialect?: object
  /** Those of the language. Their shortcuts are off while the text is code. */
  commands: readonly Item[]
  /** Their views stand in this order, and a paste goes to them in it. */
  features: readonly Feature[]
}

export const commandsOf = (
  { commands, features }: Pick<Preset, 'commands' | 'features'>,
  added: readonly Item[] = [],
): Setup['commands'] => {
  const own = features.flatMap((feature) => feature.commands ?? [])
  const all = [...commands, ...Object.values(historyActions), ...own, ...added]
  return Object.fromEntries(all.map((item) => [item.id, item]))
}

export function setupOf(
  preset: Preset,
  options: { keymap?: Keymap; extensions?: unknown },
  extensions: readonly Extension[],
  runner: Extensions,
): Setup {
  const { mode } = preset
  const added = extensions.flatMap((each) =>
    (each.commands ?? []).map((command) => runner.guard(command, each)),
  )
  const commands = commandsOf(preset, added)
  const isOff = (item: Item): boolean => Boolean(mode.language) && preset.commands.includes(item)
  return {
    mode,
    commands,
    added,
    isLenient: Boolean(options.extensions),
    shortcuts: [...added, ...Object.values(commands).filter((item) => !isOff(item))],
    keymap: [
      ...Object.entries(options.keymap ?? {}),
      ...extensions.flatMap((each) =>
        Object.entries(each.keymap ?? {}).map(([chord, target]): Setup['keymap'][0] => [
          chord,
          runner.guard(target, each),
        ]),
      ),
    ],
  }
}
