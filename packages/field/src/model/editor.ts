import { countLineBreaks, insert, lineStart, Mapping } from '@mdinput/text'
import type { ActiveFormats, Change, LinkRange, Styler, TextState } from '@mdinput/text'
import type { Field } from './field'
import { createGroup, type EditGroup } from './group'
import type { CaretContext } from './mode'
import { sameSelection } from './selection'
import type { Origin } from './transaction'

export type Cursor = CaretContext & {
  /** Counted from 1, as is `column`. */
  line: number
  column: number
  /** The kind of the innermost `:::` aside, such as `tip`. Null outside one. */
  asideKind: string | null
}

/** One replacement. `from` and `to` are positions in the text from before the update. */
export type TextChange = { from: number; to: number; removed: string; inserted: string }

export type EditorUpdate = {
  /** In order. Empty if only the selection has moved. */
  changes: readonly TextChange[]
  origin: Origin
  /** Where a position of the old text is now. `side` decides if text went in right at it. */
  mapPosition(position: number, side?: 'before' | 'after'): number
}

type Methods = {
  /** Applies a Styler as one undo step, and focuses the field. False if it changed nothing. */
  run: (styler: Styler) => boolean
  /** Replaces the selection, and leaves the caret after the new text. */
  insert: (text: string) => boolean
  /** Replaces a range, leaving the focus where it is and the selection on its text. */
  replaceRange: (from: number, to: number, text: string) => boolean
  undo: () => void
  redo: () => void
  /** With `end` before `start`, the selection is a backward one. */
  setSelection: (start: number, end?: number) => void
  /** Hears of each edit and each move of the selection. Returns the function that ends that. */
  subscribe: (listener: (update: EditorUpdate) => void) => () => void
  /** Starts a group of edits that is undone as one step. */
  group: () => EditGroup
  /** Calls `work` with the text. Within it, the functions of `mdinput/core` use this field's plugins and parse tree. */
  read: <Result>(work: (text: string) => Result) => Result
}

/** What follows from a text and its selection. */
export type Facts = {
  readonly active: ActiveFormats
  readonly cursor: Readonly<Cursor>
  /** The link at the caret. */
  readonly link: LinkRange | null
}

/** The part of the app's editor object that every field has, whatever its surface and features. */
export type Editor = Methods &
  Facts & {
    state: TextState
    /** The main one comes first. Only MdLive has several. */
    readonly selections: readonly { anchor: number; head: number }[]
    canUndo: boolean
    canRedo: boolean
  }

const updateOf = (change: Change, origin: Origin): EditorUpdate => {
  const mapping = new Mapping(change)
  return {
    changes: change.map((patch) => ({ ...patch, to: patch.from + patch.removed.length })),
    origin,
    mapPosition: (position, side) => mapping.position(position, side),
  }
}

export const methodsOf = (field: Field): Methods => {
  const run = (styler: Styler, way: 'run' | 'write'): boolean => {
    if (typeof styler !== 'function') {
      throw new TypeError('mdinput: run() takes a Styler, such as `bold` or `commands.bold.style`.')
    }
    field.surface.finishComposition()
    const before = field.read()
    field.surface.focus()
    field[way](styler)
    return field.state !== before
  }
  const undoOrRedo = (direction: 'undo' | 'redo') => (): void => {
    field.surface.focus()
    field.undoOrRedo(direction)
  }
  return {
    run: (styler) => run(styler, 'run'),
    insert: (text) => run(insert(text), 'write'),
    replaceRange: (from, to, text) => field.replace(from, to, text),
    undo: undoOrRedo('undo'),
    redo: undoOrRedo('redo'),
    setSelection: (start, end) => field.select(start, end),
    subscribe: (listener) =>
      field.subscribe(({ change, selection, origin }, before) => {
        if (change[0] || !sameSelection(selection, before.selection))
          listener(updateOf(change, origin))
      }),
    group: () => createGroup(field),
    read: (work) => field.memory.lend(() => work(field.state.value)),
  }
}

/** An object whose members are worked out when they are first read. */
const lazily = <Members>(readers: { [Name in keyof Members]: () => Members[Name] }): Members => {
  const members = {} as Members
  for (const name in readers) {
    let known: [Members[typeof name]] | undefined
    const get = (): unknown => (known ??= [readers[name]()])[0]
    Object.defineProperty(members, name, { get, enumerable: true })
  }
  return members
}

export const factsOf = ({ memory, mode }: Field, text: TextState): Facts => {
  const { value, selectionStart: caret } = text
  const context = (): CaretContext => memory.lend(() => mode.contextAt(text))
  return lazily<Facts>({
    active: () => memory.lend(() => mode.formatsAt(text)),
    link: () => memory.lend(() => mode.linkAt(text)),
    cursor: () =>
      lazily<Cursor>({
        line: () => countLineBreaks(value, caret) + 1,
        column: () => caret - lineStart(value, caret) + 1,
        headingLevel: () => context().headingLevel,
        fenceLanguage: () => context().fenceLanguage,
        asideKind: () => memory.lend(() => mode.asideKindAt(value, caret)),
        inCode: () => context().inCode,
      }),
  })
}
