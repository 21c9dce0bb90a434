import type { Range as Placed, Transaction } from '@codemirror/state'
import { Decoration, type DecorationSet } from '@codemirror/view'
import type { Range } from '@mdinput/text'
import { Drawing } from '../drawings/widget'

/** The same set if it has nothing there, which spares CodeMirror a comparison. */
const without = (set: DecorationSet, filterFrom: number, filterTo: number): DecorationSet => {
  const { value, from } = set.iter(filterFrom)
  return value && from <= filterTo ? set.update({ filterFrom, filterTo, filter: () => false }) : set
}

/** The drawings outside a new window, less those that a transaction has edited. */
export const leftBehind = (
  old: { far: DecorationSet; decorations: DecorationSet },
  { changes, reconfigured }: Transaction,
  window: Range,
  hasMoved: boolean,
): DecorationSet => {
  if (reconfigured) return Decoration.none
  let { far } = old
  if (hasMoved) {
    const add: Placed<Decoration>[] = []
    for (const each = old.decorations.iter(); each.value; each.next())
      if (each.value.spec.widget instanceof Drawing && each.from < each.to)
        add.push(each.value.range(each.from, each.to))
    far = far.update({ add })
  }
  changes.iterChangedRanges((from, to) => (far = without(far, from, to)))
  return without(far.map(changes), window.from, window.to)
}
