import { ariaChord, type Styler } from '@mdinput/core'
import { lookUp, plainActions, type BuiltIns, type Item } from './command'

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap<Target = string | Item> = Record<string, Target | Styler | null | false>

export type Binding = [chord: string, item: Item | null]

const itemOf = (target: Keymap[string], builtIns: BuiltIns): Binding[1] => {
  if (typeof target !== 'function') return target ? lookUp(target, builtIns) : null
  const same = Object.values(builtIns).find((item) => 'style' in item && item.style === target)
  return same ?? { id: '', label: '', style: target }
}

/** Every binding, the winning ones first: the keymap, the toolbar's own items, then the built-ins. */
export const bindingsOf = (
  keymap: Keymap = {},
  items: readonly Item[],
  builtIns: BuiltIns,
  apple: boolean,
): Binding[] => {
  const inherited = Object.values(builtIns).filter(
    ({ id }) => !items.some((item) => item.id === id),
  )
  return [
    ...Object.entries(keymap).map(([chord, target]): Binding => [chord, itemOf(target, builtIns)]),
    ...[...items, ...inherited].flatMap((item): Binding[] =>
      item.shortcut ? [[item.shortcut, item]] : [],
    ),
    // On Apple systems Ctrl+Y is the system's "yank".
    ...(apple ? [] : [['Ctrl+Y', plainActions.redo] satisfies Binding]),
  ]
}

/** The chord that runs a command, unless an earlier binding has taken it. */
export const chordFor = (id: string, bindings: Binding[], apple: boolean): string | undefined => {
  const names = bindings.map(([chord]) => ariaChord(chord, apple))
  return bindings.find(
    ([, item], index) => item?.id === id && names.indexOf(names[index] ?? '') === index,
  )?.[0]
}
