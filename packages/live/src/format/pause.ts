import { Annotation, EditorState, type Extension, type Transaction } from '@codemirror/state'
import type { Range } from '@mdinput/text'
import type { Formatted } from './decoration-builder'

// A browser drops a composition when the elements around it are rebuilt or moved. So while one
// lasts, all formatting is paused: it only follows the edits, and is worked out again afterwards.

const paused = /* @__PURE__ */ Annotation.define<true>()

/** Whether a transaction has to leave the formatting as it is. */
export const isPaused = (tr: Transaction): boolean => Boolean(tr.annotation(paused))

export const pauseFormattingWhile = (composing: () => boolean): Extension =>
  EditorState.transactionExtender.of(() => (composing() ? { annotations: paused.of(true) } : null))

/** The same formatting, at the places that its text has after a transaction. */
export const mapLook = (old: Formatted, { changes }: Transaction): Formatted => {
  const map = <Own extends Range>(range: Own): Own => ({
    ...range,
    from: changes.mapPos(range.from, -1),
    to: changes.mapPos(range.to, 1),
  })
  return {
    ...old,
    paused: true,
    window: map(old.window),
    folded: old.folded.map(map),
    carets: old.carets.map((at) => changes.mapPos(at)),
    table: old.table && map(old.table),
    picture: old.picture && map(old.picture),
    link: old.link && { open: map(old.link.open), close: map(old.link.close) },
    decorations: old.decorations.map(changes),
    cells: old.cells.map(changes),
    boxes: old.boxes.map(changes),
  }
}
