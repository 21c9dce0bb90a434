import { RangeSet, StateEffect, StateField } from '@codemirror/state'
import type { EditorState, Extension, Transaction } from '@codemirror/state'
import { BlockWrapper, Decoration, EditorView } from '@codemirror/view'
import { look } from './look'
import { isPaused } from './pause'

/**
 * Keeps a line, or a block that has a `rank`, at the height that it had before a move of the caret.
 * `squeeze` says how tightly a line is set to make room for its markers.
 */
type Hold = { from: number; to: number; height: number; squeeze: number; rank?: number }

/** The stylesheet has this many steps. */
const TIGHTEST = 5

const setHolds = /* @__PURE__ */ StateEffect.define<readonly Hold[]>()

const isInAddress = (state: EditorState): boolean => {
  const { opened, carets } = state.field(look)
  return opened.some(
    ({ address, from, to }) => address && carets.some((at) => from < at && at < to),
  )
}

const holds = /* @__PURE__ */ StateField.define<readonly Hold[]>({
  create: () => [],
  update(old, tr) {
    for (const effect of tr.effects) if (effect.is(setHolds)) return effect.value
    if (!old.length) return old
    const { changes } = tr
    if (isPaused(tr))
      return old.map((hold) => ({
        ...hold,
        from: tr.newDoc.lineAt(changes.mapPos(hold.from, -1)).from,
        to: changes.mapPos(hold.to, 1),
      }))
    if (!tr.docChanged && !tr.startState.field(look).paused) return old
    // An edit may change a height. What is being edited keeps its look, unless that hides it.
    const places = placesOf(tr.state)
    return old.flatMap((hold) => {
      const from = changes.mapPos(hold.from, -1)
      const place = places.find((place) => place.from === from && place.rank === hold.rank)
      const untouched = tr.docChanged && !changes.touchesRange(hold.from, hold.to)
      if (place && (untouched || hold.rank !== undefined)) return { ...hold, ...place }
      const stays = place && hold.squeeze && hold.squeeze < TIGHTEST && !isInAddress(tr.state)
      return stays ? { ...hold, ...place, height: 0 } : []
    })
  },
})

type Place = Pick<Hold, 'from' | 'to' | 'rank'>

/** The lines and blocks that show more than they would with no caret. */
const placesOf = (state: EditorState): Place[] => {
  const places = new Map<number, Place>()
  for (const { from, to, rank } of state.field(look).opened) {
    if (rank !== undefined) places.set(from, { from, to, rank })
    for (const line of [from, to].map((at) => state.doc.lineAt(at)))
      if (rank === undefined && !places.has(line.from))
        places.set(line.from, { from: line.from, to: line.to })
  }
  return [...places.values()]
}

const lineElementAt = (view: EditorView, at: number): Element | null | undefined => {
  if (at < view.viewport.from || at > view.viewport.to) return undefined
  const { node } = view.domAtPos(at)
  return (node.nodeType === node.TEXT_NODE ? node.parentElement : (node as Element))?.closest(
    '.cm-line',
  )
}

const heightAt = (view: EditorView, at: number): number =>
  (lineElementAt(view, at)?.getBoundingClientRect().height ?? 0) / view.scaleY

/**
 * Applies a transaction that edits nothing. Markers that it reveals could wrap a line anew, and
 * source is seldom as tall as its drawing, so both are held at the height that they had.
 */
export const updateSteadily = (view: EditorView, tr: Transaction): void => {
  const [before, after] = [tr.startState, tr.state].map((state) => state.field(look).opened)
  const edits = tr.docChanged || tr.startState.field(look).paused
  if (edits || JSON.stringify(before) === JSON.stringify(after)) return view.update([tr])
  const old = view.state.field(holds)
  const [were, places] = [placesOf(view.state), placesOf(tr.state)]
  const isAmong = (list: readonly Place[], { from }: Place) => list.some((it) => it.from === from)
  const hold = (place: Place): Hold => {
    const held = old.find(({ from }) => from === place.from)?.height
    // A block that is open already has no drawing to measure.
    const unknown = place.rank !== undefined && isAmong(were, place)
    return { ...place, squeeze: 0, height: held || (unknown ? 0 : heightAt(view, place.from)) }
  }
  const left = [...were, ...old.filter((each) => !isAmong(were, each))]
    .filter((place) => place.rank === undefined && !isAmong(places, place))
    .map(hold)
  let held = places.map(hold)
  const set = (list: Hold[]): Transaction => view.state.update({ effects: setHolds.of(list) })
  view.update([tr, tr.state.update({ effects: setHolds.of(held) })])
  // A line that was typed with its markers in sight may need a row less without them.
  const shrunk = left.filter(({ from, height }) => heightAt(view, from) < height - 1)
  const isTooTall = ({ from, height, squeeze, rank }: Hold): boolean =>
    rank === undefined && height > 0 && squeeze < TIGHTEST && heightAt(view, from) > height + 0.1
  if (shrunk.length) view.update([set([...held, ...shrunk])])
  while (held.some(isTooTall)) {
    held = held.map((each) => (isTooTall(each) ? { ...each, squeeze: each.squeeze + 1 } : each))
    view.update([set([...held, ...shrunk])])
  }
}

const styleOf = ({ height }: Hold): string => `min-height: ${height}px`

const lineOf = (hold: Hold): Decoration =>
  Decoration.line({ attributes: { style: styleOf(hold), 'data-md-squeeze': `${hold.squeeze}` } })

const boxOf = (hold: Hold): BlockWrapper =>
  BlockWrapper.create({
    tagName: 'div',
    attributes: { class: 'md-live-box md-live-held', style: styleOf(hold) },
    rank: hold.rank! + 1,
  })

/** A squeezed address scrolls by itself, which CodeMirror does not know. */
const followCaret = /* @__PURE__ */ EditorView.updateListener.of(({ view, state }) => {
  if (state.field(look).frozen || !state.field(holds).some(({ squeeze }) => squeeze)) return
  view.requestMeasure({
    key: holds,
    read() {
      const { head } = view.state.selection.main
      const box = view.domAtPos(head).node.parentElement?.closest('.md-live-address')
      const caret = box && view.coordsAtPos(head)
      if (!box || !caret) return
      const { left, right } = box.getBoundingClientRect()
      box.scrollLeft += Math.min(caret.left - left - 6, Math.max(0, caret.right - right + 6))
    },
  })
})

export const steadiness = (): Extension => [
  holds,
  followCaret,
  EditorView.decorations.from(holds, (list) =>
    Decoration.set(
      list.flatMap((hold) => (hold.rank === undefined ? lineOf(hold).range(hold.from) : [])),
      true,
    ),
  ),
  EditorView.blockWrappers.from(holds, (list) =>
    RangeSet.of(
      list.flatMap((hold) =>
        hold.rank === undefined ? [] : boxOf(hold).range(hold.from, hold.to),
      ),
      true,
    ),
  ),
]
