import {
  asideKindAt,
  contextAt,
  countLineBreaks,
  formatsAt,
  insert,
  lineStart,
} from '@mdinput/core'
import type { ActiveFormats, Styler, TextState } from '@mdinput/core'
import type { Field } from './field'
import type { Surface } from './seams'

export type Cursor = {
  /** Counted from 1, as is `column`. */
  line: number
  column: number
  /** 1 to 6, or 0 outside a heading. */
  headingLevel: number
  /** Null outside a fence, and empty in one that names no language. A code field gives its own. */
  fenceLanguage: string | null
  /** The kind of the innermost `:::` aside, such as `tip`. Null outside one. */
  asideKind: string | null
  /** In code, a formula or front matter, where inline formats do not apply. */
  inCode: boolean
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
  setSelection: (start: number, end?: number) => void
}

/** The part of the app's editor object that every field has, whatever its surface and features. */
export type Editor = Methods & {
  state: TextState
  canUndo: boolean
  canRedo: boolean
  readonly active: ActiveFormats
  readonly cursor: Readonly<Cursor>
}

export const methodsOf = (field: Field, surface: Surface): Methods => {
  const run = (styler: Styler): boolean => {
    if (typeof styler !== 'function') {
      throw new TypeError('mdinput: run() takes a Styler, such as `bold` or `commands.bold.style`.')
    }
    surface.finishComposition()
    const before = field.read()
    surface.focus()
    field.run(styler)
    return field.state !== before
  }
  const travel = (direction: 'undo' | 'redo') => (): void => {
    surface.focus()
    field.travel(direction)
  }
  return {
    run,
    insert: (text) => run(insert(text)),
    replaceRange: (from, to, text) => field.replace(from, to, text),
    undo: travel('undo'),
    redo: travel('redo'),
    setSelection: (start, end = start) => field.select([start, end]),
  }
}

const once = <T>(compute: () => T): (() => T) => {
  let known: { result: T } | undefined
  return () => (known ??= { result: compute() }).result
}

/** What follows from a text, worked out only if somebody reads it. */
export const factsOf = (
  { memory }: Field,
  text: TextState,
  language?: string,
): { active: () => ActiveFormats; cursor: Cursor } => {
  const { value, selectionStart: caret } = text
  const read = <Fact>(inMarkdown: () => Fact, inCode: Fact): (() => Fact) =>
    once(() => (language ? inCode : memory.lend(inMarkdown)))
  const context = read<Pick<Cursor, 'headingLevel' | 'fenceLanguage' | 'inCode'>>(
    () => contextAt(text),
    { headingLevel: 0, fenceLanguage: language!, inCode: true },
  )
  const asideKind = read(() => asideKindAt(value, caret), null)
  const line = once(() => countLineBreaks(value, caret) + 1)
  return {
    active: read(() => formatsAt(text), new Set<never>() as ActiveFormats),
    cursor: {
      get line() {
        return line()
      },
      get column() {
        return caret - lineStart(value, caret) + 1
      },
      get headingLevel() {
        return context().headingLevel
      },
      get fenceLanguage() {
        return context().fenceLanguage
      },
      get asideKind() {
        return asideKind()
      },
      get inCode() {
        return context().inCode
      },
    },
  }
}
