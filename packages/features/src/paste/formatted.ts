import { cellsIn, pasteCells, pasteCopied } from '@mdinput/core'
import { clearing, type Mode } from '@mdinput/field'
import { insert, pipe, splitSelection, type Styler, type TextState } from '@mdinput/text'
import { rowsOf } from './cells'
import type { Clipboard, Converted } from './to-markdown'

/** The field's state at its last copy or cut, and the text that it put on the clipboard itself. */
export type Copy = TextState & { text?: string }

/** Formatted text that goes back to where it was copied or cut from leaves the source as it was. */
export const pasteBack =
  (mode: Mode, copied: Copy): Styler =>
  (state, options) => {
    const original = splitSelection(copied)
    const isAt = ({ left, selection, right }: typeof state): boolean =>
      left === state.left && selection === state.selection && right === state.right
    const isBack = isAt(original) || isAt(clearing(mode)(original, options))
    return isBack ? insert(original.selection)(original) : state
  }

/** What MdLive has copied is Markdown already, so its HTML is only for other programs. */
export const ownCopyIn = (html: string): 'text' | 'cells' | undefined =>
  /\sdata-mdinput="?(text|cells)/.exec(html.slice(0, 5000))?.[1] as 'text' | 'cells' | undefined

/** Spreads a spreadsheet's cells, or a table's, over the table at the caret. It declines elsewhere. */
export const spreading = ({ html, text }: Clipboard, converted: Converted): Styler => {
  const isSheet = html ? /<table/i.test(html) : text.includes('\t') && !/^\t/m.test(text)
  const rows =
    cellsIn(converted.text) ?? (isSheet && !converted.markdown ? rowsOf(text) : undefined)
  return rows && rows.flat().length > 1 ? pasteCells(rows) : pipe()
}

export const pastingOwn = (mode: Mode, markdown: string): Styler =>
  pipe(clearing(mode), pasteCopied(markdown))
