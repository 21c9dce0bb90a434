import { ariaChord, type Styler } from '@mdinput/core'
import { builtIns, lookUp, type Action, type Command, type CommandName } from './command'

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap = Record<string, CommandName | Command | Action | Styler | null | false>

export type Binding = [chord: string, item: Command | Action | null]

export const isApple = (): boolean => /Mac|iPhone|iPad|iPod/.test(navigator.platform)

const itemOf = (target: Keymap[string]): Binding[1] => {
  if (typeof target !== 'function') return target ? lookUp(target) : null
  const same = Object.values<Command | Action>(builtIns).find(
    (item) => 'style' in item && item.style === target,
  )
  return same ?? { id: '', label: '', style: target }
}

/** Every binding, the winning ones first: the keymap, the toolbar's own items, then the built-ins. */
export const bindingsOf = (
  keymap: Keymap = {},
  items: (Command | Action)[],
  apple: boolean,
): Binding[] => {
  const inherited = Object.values<Command | Action>(builtIns).filter(
    ({ id }) => !items.some((item) => item.id === id),
  )
  return [
    ...Object.entries(keymap).map(([chord, target]): Binding => [chord, itemOf(target)]),
    ...[...items, ...inherited].flatMap((item): Binding[] =>
      item.shortcut ? [[item.shortcut, item]] : [],
    ),
    // On Apple systems Ctrl+Y is the system's "yank".
    ...(apple ? [] : [['Ctrl+Y', builtIns.redo] satisfies Binding]),
  ]
}

/** The chord that runs a command, unless an earlier binding has taken it. */
export const chordFor = (id: string, bindings: Binding[], apple: boolean): string | undefined => {
  const names = bindings.map(([chord]) => ariaChord(chord, apple))
  return bindings.find(
    ([, item], index) => item?.id === id && names.indexOf(names[index] ?? '') === index,
  )?.[0]
}
