import { ariaChord, codeLanguage, moveLineDown, moveLineUp, type Styler } from '@mdinput/core'
import { lookUp, type BuiltIns, type Item } from './command'

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap<Target = string | Item> = Record<string, Target | Styler | null | false>

export type Binding = [chord: string, item: Item | null]

const itemOf = (target: Keymap[string], builtIns: BuiltIns): Binding[1] => {
  if (typeof target !== 'function') return target ? lookUp(target, builtIns) : null
  const same = Object.values(builtIns).find((item) => 'style' in item && item.style === target)
  return same ?? { id: '', label: '', style: target }
}

/** There Ctrl+Y is the system's "yank", and Alt with an arrow goes to the edge of the paragraph. */
const NOT_ON_APPLE: Keymap = {
  'Ctrl+Y': 'redo',
  'Alt+ArrowUp': moveLineUp,
  'Alt+ArrowDown': moveLineDown,
}

/** Every binding, the winning ones first: the keymap, the toolbar's own items, then the built-ins. */
export const bindingsOf = (
  options: { keymap?: Keymap; language?: string },
  items: readonly Item[],
  builtIns: BuiltIns,
  apple: boolean,
): Binding[] => {
  const bind = (map: Keymap): Binding[] =>
    Object.entries(map).map(([chord, target]) => [chord, itemOf(target, builtIns)])
  const inherited = Object.values(builtIns).filter(
    (item) =>
      !('style' in item && codeLanguage(options)) && !items.some(({ id }) => id === item.id),
  )
  return [
    ...bind(options.keymap ?? {}),
    ...[...items, ...inherited].flatMap((item): Binding[] =>
      item.shortcut ? [[item.shortcut, item]] : [],
    ),
    ...(apple ? [] : bind(NOT_ON_APPLE)),
  ]
}

/** The chord that runs a command, unless an earlier binding has taken it. */
export const chordFor = (id: string, bindings: Binding[], apple: boolean): string | undefined => {
  const names = bindings.map(([chord]) => ariaChord(chord, apple))
  return bindings.find(
    ([, item], index) => item?.id === id && names.indexOf(names[index] ?? '') === index,
  )?.[0]
}
