import { ariaChord, type Styler } from '@mdinput/text'
import type { Mode } from '../model/mode'
import { lookUp, type Commands, type Item } from './command'

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap<Target = string | Item> = Record<string, Target | Styler | null | false>

export type Binding = [chord: string, item: Item | null]

/** What a field's preset, options and extensions say about its commands. */
export type Setup = {
  mode: Mode
  /** All that a toolbar or a keymap can name. */
  commands: Commands
  /** Those of them that extensions have added. */
  added: readonly Item[]
  /** Whether a name that is not among them may be that of an extension which is off. */
  isLenient?: boolean
  /** The commands whose shortcuts work with no button. */
  shortcuts: readonly Item[]
  /** The app's keymap, and then those of the extensions. */
  keymap: readonly [chord: string, target: Keymap[string]][]
}

/** Every binding, the winning ones first: the keymaps, the toolbars' own items, then the rest. */
export const bindingsOf = (setup: Setup, items: readonly Item[], apple: boolean): Binding[] => {
  const { mode, commands, shortcuts, isLenient } = setup
  const bind = (entries: Setup['keymap']): Binding[] =>
    entries.flatMap(([chord, target]): Binding[] => {
      if (typeof target !== 'function') {
        const item = target ? lookUp(target, commands, isLenient) : null
        return item === undefined ? [] : [[chord, item]]
      }
      const same = Object.values(commands).find((item) => 'style' in item && item.style === target)
      return [[chord, same ?? { id: '', label: '', style: target }]]
    })
  const inherited = shortcuts.filter((item) => !items.some(({ id }) => id === item.id))
  // On Apple systems Ctrl+Y is "yank", and Alt with an arrow goes to the edge of the paragraph.
  const notOnApple: Setup['keymap'] = [
    ['Ctrl+Y', 'redo'],
    ['Alt+ArrowUp', mode.moveLineUp],
    ['Alt+ArrowDown', mode.moveLineDown],
  ]
  return [
    ...bind(setup.keymap),
    ...[...items, ...inherited].flatMap((item): Binding[] =>
      item.shortcut ? [[item.shortcut, item]] : [],
    ),
    ...(apple ? [] : bind(notOnApple)),
  ]
}

/** The chord that runs a command, unless an earlier binding has taken it. */
export const chordFor = (id: string, bindings: Binding[], apple: boolean): string | undefined => {
  const names = bindings.map(([chord]) => ariaChord(chord, apple))
  return bindings.find(
    ([, item], index) => item?.id === id && names.indexOf(names[index] ?? '') === index,
  )?.[0]
}
