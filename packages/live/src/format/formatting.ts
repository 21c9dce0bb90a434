import { Prec, type EditorState, type Extension } from '@codemirror/state'
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view'
import type { Range } from '@mdinput/text'
import { FIRST_REACH, look, showWindow } from './look'
import { settings } from './settings'

/** How far past the viewport the window goes, so that not every step of a scroll moves it. */
const SLACK = 300

/** Any question about the layout makes CodeMirror do the measuring that it has put off. */
export const measureNow = (view: EditorView): void => void view.lineBlockAtHeight(0)

/** The whole lines that extensions hide. The viewport reaches across them, however long they are. */
function foldedIn(state: EditorState): Range[] {
  const { decorations, far } = state.field(look)
  const folded: Range[] = []
  for (const set of state.facet(EditorView.decorations))
    if (typeof set !== 'function' && set !== decorations && set !== far)
      for (const each = set.iter(); each.value; each.next())
        if (each.value.spec.block && each.from < each.to)
          folded.push({ from: each.from, to: each.to })
  return folded
}

/** Moves the window with the viewport. Formatting changes heights, and so may move the viewport in turn. */
const followViewport = (): Extension => {
  /** All that has been in sight in this turn. The window keeps it, or it could swing to and fro for ever. */
  let seen: Range | undefined
  const isDue = ({ state, viewport: { from, to } }: EditorView): boolean => {
    const { window, folded, paused } = state.field(look)
    if (paused || window.from > from || to > window.to) return !paused
    if (JSON.stringify(folded) !== JSON.stringify(foldedIn(state))) return true
    // A very long line makes any window large.
    const isTight = state.doc.lineAt(Math.max(0, from - SLACK)).from === window.from
    return !seen && !isTight && window.to - window.from >= 2 * (to - from) + 4 * FIRST_REACH
  }
  return EditorView.updateListener.of(({ view }) => {
    if (!isDue(view)) return
    // CodeMirror keeps its scroll position only across one change of heights, so it measures on both sides.
    measureNow(view)
    if (!isDue(view)) return
    const { from, to } = view.viewport
    if (!seen) queueMicrotask(() => (seen = undefined))
    seen = { from: Math.min(from, seen?.from ?? from), to: Math.max(to, seen?.to ?? to) }
    const window = { from: seen.from - SLACK, to: seen.to + SLACK, folded: foldedIn(view.state) }
    view.dispatch({ effects: showWindow.of(window) })
    measureNow(view)
  })
}

const chips = new WeakMap<DecorationSet, DecorationSet>()

const chipsIn = (all: DecorationSet): DecorationSet =>
  chips.get(all) ??
  chips.set(all, all.update({ filter: (_from, _to, { spec }) => spec.atomic })).get(all)!

export const formatting = (): Extension => [
  look,
  followViewport(),
  Prec.low(EditorView.decorations.from(look, ({ far }) => far)),
  Prec.low(EditorView.decorations.from(look, ({ decorations }) => decorations)),
  EditorView.atomicRanges.of(({ state }) =>
    state.facet(settings).dialect.inline.some(({ atomic }) => atomic)
      ? chipsIn(state.field(look).decorations)
      : Decoration.none,
  ),
  EditorView.outerDecorations.from(look, ({ cells }) => cells),
  EditorView.blockWrappers.from(look, ({ boxes }) => boxes),
]
