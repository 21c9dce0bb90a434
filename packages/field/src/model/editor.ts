import { countLineBreaks, insert, lineStart, Mapping } from '@mdinput/text'
import type { ActiveFormats, Change, LinkRange, Styler, TextState } from '@mdinput/text'
import type { Field } from './field'
import { createGroup, type EditGroup } from './group'
import type { CaretContext } from './mode'
import { sameSelection } from './selection'
import type { Origin } from './transaction'

/** Where the caret is. */
export type Cursor = CaretContext & {
  /** The line, counted from 1. */
  line: number
  /** The column, counted from 1. */
  column: number
  /** The kind of the innermost `:::` aside, such as `tip`. Null outside one. */
  asideKind: string | null
}

/** One replacement. `from` and `to` are positions in the text from before the update. */
export type TextChange = {
  /** Where the replaced text started. */
  from: number
  /** Where it ended. */
  to: number
  /** The old text. */
  removed: string
  /** The new text. */
  inserted: string
}

/** What a `subscribe` listener is told. */
export type EditorUpdate = {
  /** In order. Empty if only the selection has moved. */
  changes: readonly TextChange[]
  /** Who made the change. */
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
  /** Takes back the last step, and focuses the field. */
  undo: () => void
  /** Repeats the last step that was undone, and focuses the field. */
  redo: () => void
  /** Selects a range, or places the caret. With `end` before `start`, the selection is a backward one. */
  setSelection: (start: number, end?: number) => void
  /**
   * Calls `listener` for each edit and each move of the selection, before `onChange`. It may edit. Returns
   * the function that unsubscribes.
   */
  subscribe: (listener: (update: EditorUpdate) => void) => () => void
  /** Starts a group of edits that is undone as one step. */
  group: () => EditGroup
  /** Calls `work` with the text. Within it, the functions of `mdinput/core` use this field's plugins and parse tree. */
  read: <Result>(work: (text: string) => Result) => Result
}

/** What follows from a text and its selection. */
export type Facts = {
  /**
   * The formats at the selection, by Styler name, with `heading` and `heading1` to `heading6`. Empty in a
   * code field.
   */
  readonly active: ActiveFormats
  /** The caret's line and column, and the block that it is in. */
  readonly cursor: Readonly<Cursor>
  /** The link at the caret, or null. */
  readonly link: LinkRange | null
}

/** The part of the app's editor object that every field has, whatever its surface and features. */
export type Editor = Methods &
  Facts & {
    /** The text and its selection. */
    state: TextState
    /** All selections, the main one first. Only MdLive has several. */
    readonly selections: readonly {
      /** The end where the selection began. */
      anchor: number
      /** The end that moves. */
      head: number
    }[]
    /** Whether there is a step to undo. */
    canUndo: boolean
    /** Whether there is a step to redo. */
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
    read: (work) => field.memory.withParseCache(() => work(field.state.value)),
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
  const context = (): CaretContext => memory.withParseCache(() => mode.contextAt(text))
  return lazily<Facts>({
    active: () => memory.withParseCache(() => mode.formatsAt(text)),
    link: () => memory.withParseCache(() => mode.linkAt(text)),
    cursor: () =>
      lazily<Cursor>({
        line: () => countLineBreaks(value, caret) + 1,
        column: () => caret - lineStart(value, caret) + 1,
        headingLevel: () => context().headingLevel,
        fenceLanguage: () => context().fenceLanguage,
        asideKind: () => memory.withParseCache(() => mode.asideKindAt(value, caret)),
        inCode: () => context().inCode,
      }),
  })
}
