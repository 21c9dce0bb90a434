import {
  Facet,
  StateEffect,
  StateField,
  type EditorState,
  type Transaction,
} from '@codemirror/state'
import type { EditorHandle } from 'mdinput'
import { sectionsIn, type Section } from 'mdinput/core'

/** The lines after `headEnd`, as far as `to`, are hidden. */
export type Fold = { from: number; headEnd: number; to: number }

export const editorOf = /* @__PURE__ */ Facet.define<EditorHandle, EditorHandle>({
  combine: ([first]) => first!,
})

export const setFolds = /* @__PURE__ */ StateEffect.define<readonly Fold[]>()

export const hides = ({ headEnd, to }: Fold, start: number, end = start): boolean =>
  headEnd < end && start <= to

/** The sections that begin in a part of a state's text. The field has that text too, except within a transaction. */
export const sectionsOf = (
  state: EditorState,
  from: number,
  to: number,
  text?: string,
): Section[] => state.facet(editorOf).read((own) => sectionsIn(text ?? own, from, to))

/** Whether an edit is so near a fold that it may have changed what belongs to it. */
function isNear({ from, to }: Fold, { changes, startState: { doc } }: Transaction): boolean {
  let next = doc.lineAt(to)
  do next = next.number < doc.lines ? doc.line(next.number + 1) : next
  while (!next.text.trim() && next.number < doc.lines)
  return Boolean(changes.touchesRange(from, next.to))
}

/** A fold after an edit. There is none if the edit has touched its hidden text, or has changed what belongs to it. */
function afterEdit(fold: Fold, tr: Transaction): Fold[] {
  const { changes, newDoc } = tr
  if (changes.touchesRange(fold.headEnd + 1, fold.to)) return []
  const from = newDoc.lineAt(changes.mapPos(fold.from, 1)).from
  const moved = { from, headEnd: changes.mapPos(fold.headEnd, 1), to: changes.mapPos(fold.to) }
  if (!isNear(fold, tr)) return [moved]
  const sections = sectionsOf(tr.startState, from, moved.headEnd, `${newDoc}`)
  return sections.some(({ headEnd, to }) => headEnd === moved.headEnd && to === moved.to)
    ? [moved]
    : []
}

/** A fold opens as soon as a selection reaches into it, so no key can delete text that is out of sight. */
export const folds: StateField<readonly Fold[]> = /* @__PURE__ */ StateField.define<
  readonly Fold[]
>({
  create: () => [],
  update(old, tr) {
    let all = tr.docChanged && old[0] ? old.flatMap((fold) => afterEdit(fold, tr)) : old
    for (const effect of tr.effects) if (effect.is(setFolds)) all = effect.value
    const isSelected = (fold: Fold): boolean =>
      tr.newSelection.ranges.some(({ from, to }) => hides(fold, from, to))
    return all.some(isSelected) ? all.filter((fold) => !isSelected(fold)) : all
  },
})
