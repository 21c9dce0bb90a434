import { RangeSet, StateEffect, StateField, Transaction } from '@codemirror/state'
import type { EditorState } from '@codemirror/state'
import { Decoration, logException, type DecorationSet, type EditorView } from '@codemirror/view'
import { LONGEST_COLOURED_TEXT } from '@mdinput/react'
import type { Range } from '@mdinput/text'
import { Drawing } from '../drawings/widget'
import { formatBlocks } from './blocks'
import { leftBehind } from './far-drawings'
import { isPaused, mapLook } from './pause'
import { reading, settings } from './settings'
import { holds, DecorationBuilder, type Formatted } from './decoration-builder'

/** What decides which markers show. */
type Attention = {
  /** Whether the writer is at work on the selection. If not, no marker shows. */
  active: boolean
  /** While a pointer is down, nothing opens or closes. */
  frozen: boolean
}

type Look = Attention &
  Formatted & {
    /** The drawings that the window has left behind. They stay, so that the text keeps its height. */
    far: DecorationSet
  }

/** The part of the text to format, less what is folded. */
type Window = Range & { folded: readonly Range[] }

export const attend = /* @__PURE__ */ StateEffect.define<Partial<Attention>>()
export const showWindow = /* @__PURE__ */ StateEffect.define<Window>()
/** Formats the window again, as when a grammar has arrived. */
export const refresh = /* @__PURE__ */ StateEffect.define<null>()

/** The characters around the caret that are formatted before the view knows what is in sight. */
export const FIRST_REACH = 1500

const caretsOf = ({ selection: { main, ranges } }: EditorState): number[] =>
  [main, ...ranges.filter((range) => range !== main)].flatMap(({ head, anchor }) => [head, anchor])

/** The field has the edit by now, so a fault here must not keep it from the view. */
const builderFor = (state: EditorState, blank: () => DecorationBuilder): DecorationBuilder => {
  const builder = blank()
  if (builder.text.length > LONGEST_COLOURED_TEXT) return Object.assign(builder, { plain: true })
  try {
    formatBlocks(builder)
    return builder
  } catch (error) {
    logException(state, error)
    return blank()
  }
}

const build = (
  state: EditorState,
  attention: Attention,
  { from, to, folded }: Window,
  carets: readonly number[],
): Omit<Look, 'far'> =>
  reading(state, (text) => {
    const { doc } = state
    const lineAt = (at: number): Range => doc.lineAt(Math.max(0, Math.min(doc.length, at)))
    const window = { from: lineAt(from).from, to: lineAt(to).to }
    const ends = attention.active ? caretsOf(state).slice(0, 2) : []
    const builder = builderFor(
      state,
      () => new DecorationBuilder(text, window, folded, carets, state.facet(settings), ends),
    )
    builder.settings.painter.sweep()
    const { asked, grids, opened, link, table, picture, plain } = builder
    return {
      ...attention,
      ...{ window, folded, carets, asked, grids, opened, link, table, picture, plain },
      decorations: Decoration.set(builder.decorations, true),
      cells: Decoration.set(builder.cells, true),
      boxes: RangeSet.of(builder.boxes, true),
    }
  })

const around = (at: number): Window => ({
  from: at - FIRST_REACH,
  to: at + FIRST_REACH,
  folded: [],
})

/** A paste can stretch the window far past what can be seen. The viewport then sets it again. */
const windowAfter = (old: Look, { changes, effects, newSelection }: Transaction): Window => {
  const { window } = old
  const given = effects.find((effect) => effect.is(showWindow))?.value as Window | undefined
  if (given) return given
  const [from, to] = [changes.mapPos(window.from, -1), changes.mapPos(window.to, 1)]
  const growth = to - from - (window.to - window.from)
  const folded = old.folded.map((fold) => ({
    from: changes.mapPos(fold.from),
    to: changes.mapPos(fold.to),
  }))
  return growth > 2 * FIRST_REACH ? around(newSelection.main.head) : { from, to, folded }
}

/** Whether a look is also that of other carets, as it is for most steps along a line. */
const suits = ({ carets: old, asked, grids }: Look, carets: readonly number[]): boolean =>
  String(carets) === String(old) ||
  ([old, carets].every(([head, ...rest]) => rest.every((at) => at === head)) &&
    !grids.some((grid) => holds(grid, old) || holds(grid, carets)) &&
    asked.every((range) => holds(range, old) === holds(range, carets)))

/**
 * How the text in and near the viewport is shown. It is part of the state, because CodeMirror takes
 * decorations that join lines from nowhere else.
 */
export const look: StateField<Look> = /* @__PURE__ */ StateField.define<Look>({
  create: (state) => ({
    ...build(state, { active: false, frozen: false }, around(state.selection.main.head), []),
    far: Decoration.none,
  }),
  update(old, tr) {
    const attention = { active: old.active, frozen: old.frozen }
    for (const effect of tr.effects) if (effect.is(attend)) Object.assign(attention, effect.value)
    if (isPaused(tr)) return { ...mapLook(old, tr), ...attention, far: old.far.map(tr.changes) }
    const frozen = attention.frozen && (!tr.docChanged || tr.annotation(Transaction.remote))
    const carets = frozen
      ? old.carets.map((at) => tr.changes.mapPos(at))
      : attention.active
        ? caretsOf(tr.state)
        : []
    const stale =
      tr.docChanged ||
      old.paused ||
      !suits(old, carets) ||
      (frozen && tr.selection && old.grids.some((grid) => holds(grid, caretsOf(tr.state)))) ||
      tr.startState.facet(settings) !== tr.state.facet(settings) ||
      tr.effects.some((effect) => effect.is(showWindow) || effect.is(refresh))
    if (!stale) return { ...old, ...attention, carets }
    const next = build(tr.state, attention, windowAfter(old, tr), carets)
    const hasMoved = tr.effects.some((effect) => effect.is(showWindow))
    return { ...next, far: leftBehind(old, tr, next.window, hasMoved) }
  },
})

/** The drawing whose source holds a position, or touches it. */
export const drawingAt = (state: EditorState, at: number): Range | undefined => {
  let found: Range | undefined
  state.field(look).decorations.between(at, at, (from, to, { spec }) => {
    if (spec.widget instanceof Drawing && from < to) found = { from, to }
  })
  return found
}

/** The source of the drawing that an event's target is in. */
export const drawingAround = (view: EditorView, target: EventTarget | null): Range | undefined => {
  const element = (target as Element | null)?.closest?.('.md-live-drawing')
  return element ? drawingAt(view.state, view.posAtDOM(element)) : undefined
}
