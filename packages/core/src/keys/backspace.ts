import { backspaceInCode, replace, styler, orInCode } from '@mdinput/text'
import type { Doc, StyleState } from '@mdinput/text'
import { unquote } from '../blocks/quote'
import { closeUp } from '../outline/number'
import { Outline } from '../outline/outline'
import { is, opened } from '../outline/rows'
import { write } from '../outline/write'
import { lineIn } from '../structure/lines'
import { isCode } from '../structure/tree'
import { removeCodeLevel } from './fences'
import { unnest } from './nesting'

const removeMarker = (doc: Doc): Doc | undefined => {
  const { start, content, containers, leaf, from, blank } = lineIn(doc.text, doc.from)
  const inner = containers.at(-1)
  const marked = doc.from === content && start < content
  if (!marked) {
    if (doc.from !== start || !inner || inner.kind === 'footnote') return
    if (isCode(leaf) && leaf!.from < from) return
    if (inner.kind === 'quote' && blank) return replace(doc, inner, '')
    if (inner.kind === 'item' && !inner.first) return
    if (inner.kind === 'item' && containers.at(-2)?.kind === 'item') return unnest(doc)
  }
  const outline = new Outline(doc)
  const part = outline.parts()[0]!
  const [row] = part
  const box = row.boxes.at(-1)!
  if (marked && is(row, 'heading')) outline.toText(part)
  else if (marked) box.task = ''
  else if (inner!.kind === 'quote') unquote(outline, part, containers.length - 1)
  else {
    closeUp(box)
    outline.unbox([box])
  }
  // The next press should join the line above, so an empty line gets no blank ones around it.
  if (!row.body && !part[1]) row.block = { kind: 'empty', spaced: false }
  return write(outline)
}

/** Deletes the selection, if the items after it then need other numbers. */
const deleteItems = (doc: Doc): Doc | undefined => {
  const outline = new Outline(doc)
  for (const box of outline.rows.flatMap(opened)) {
    const { at, marker } = box.source!
    if (at < doc.from || at + marker.length > doc.to) continue
    closeUp(box)
    box.marker = marker
  }
  const next = write(outline)
  return next.text === doc.text ? undefined : replace(next, next, '')
}

const holdsNumber = ({ selection }: StyleState): boolean => /\d[.)]/.test(selection)

/** Delete: only has work to do over numbered items. */
export const deleteSelection = /* @__PURE__ */ orInCode(
  /* @__PURE__ */ styler(deleteItems, holdsNumber),
)

/** Just after a marker, removes one level: a heading, a task box, a list level or a quote. In code, a level of indentation. */
export const backspace = /* @__PURE__ */ orInCode(
  /* @__PURE__ */ styler(
    (doc, options) =>
      doc.from < doc.to ? deleteItems(doc) : (removeCodeLevel(doc, options) ?? removeMarker(doc)),
    // Most presses follow a letter, and need no parse.
    (state) =>
      state.selection
        ? holdsNumber(state)
        : /(?:[-*+.)#\]][ \t]+|>[ \t]?| {2})$/.test(state.left.slice(-8)),
  ),
  backspaceInCode,
)
