import {
  contextAt,
  formatsAt,
  insert,
  type Format,
  type Styler,
  type TextState,
} from '@mdinput/core'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import type { Diagnostic } from './diagnostics/types'
import type { Field, Snapshot } from './field/field'
import { countLineBreaks, lineStart } from './field/text'
import { pickFiles, upload } from './upload/intake'
import type { Upload } from './upload/types'

export type Cursor = {
  /** Counted from 1, as is `column`. */
  line: number
  column: number
  /** 1 to 6, or 0 outside a heading. */
  headingLevel: number
  /** Null outside a fence, and empty in one that names no language. */
  fenceLanguage: string | null
  /** In a code span or block, where inline formats do not apply. */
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
  focus: () => void
  setSelection: (start: number, end?: number) => void
  /** Forgets the history. A new `value` set along with it is not an undo step. */
  resetHistory: () => void
  /** Sends files to `onUpload`, or with none given asks the writer to pick some. */
  upload: (files?: Iterable<File>) => void
  /** Marks problems in the current text, in place of those from the last call. */
  setDiagnostics: (diagnostics: readonly Diagnostic[]) => void
  /** Opens the find bar. */
  find: () => void
}

export type MdInputEditor = Methods & {
  /** Spread these on a `<textarea>`. */
  textareaProps: ComponentPropsWithRef<'textarea'>
  /** Render this after the textarea: it holds the field's messages and pop-ups. */
  accessories: ReactNode
  state: TextState
  canUndo: boolean
  canRedo: boolean
  /** The uploads that are under way or have failed. */
  uploads: readonly Upload[]
  readonly active: ReadonlySet<Format>
  readonly cursor: Readonly<Cursor>
}

export const methodsOf = (field: Field): Methods => {
  const focus = (): void => field.textarea?.focus({ preventScroll: true })
  const run = (styler: Styler): boolean => {
    if (typeof styler !== 'function') {
      throw new TypeError('mdinput: run() takes a Styler, such as `bold` or `commands.bold.style`.')
    }
    const before = field.read()
    focus()
    field.run(styler)
    return field.text !== before
  }
  const travel = (direction: 'undo' | 'redo') => (): void => {
    focus()
    field.travel(direction)
  }
  return {
    run,
    insert: (text) => run(insert(text)),
    replaceRange: (from, to, text) => field.replace(from, to, text),
    undo: travel('undo'),
    redo: travel('redo'),
    focus: () => field.textarea?.focus(),
    setSelection: (start, end = start) => field.select([start, end]),
    resetHistory: () => field.parent.resetHistory(),
    upload: (files) => (files ? upload(field, [...files]) : pickFiles(field)),
    setDiagnostics(list) {
      if (!Array.isArray(list)) throw new TypeError('mdinput: setDiagnostics() takes an array.')
      const first = !field.diagnostics
      field.diagnostics = { list, text: field.text.value }
      // Only the first call renders the field, so that an effect can call this on every render.
      if (first) field.publish()
      field.onDiagnostics?.()
    },
    find() {
      field.finding = {}
      field.publish()
    },
  }
}

const once = <T>(compute: () => T): (() => T) => {
  let result: T | undefined
  return () => (result ??= compute())
}

/** What follows from a text, worked out only if somebody reads it. */
export const factsOf = (
  text: Snapshot['text'],
): { active: () => ReadonlySet<Format>; cursor: Cursor } => {
  const { value, selectionStart: caret } = text
  const context = once(() => contextAt(text))
  const line = once(() => countLineBreaks(value, caret) + 1)
  return {
    active: once(() => formatsAt(text)),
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
      get inCode() {
        return context().inCode
      },
    },
  }
}
