import { lastWhere } from '@mdinput/editor'
import type { Field } from '@mdinput/field'
import type { LiveSurface } from './live-surface'

/** A position, and how many pixels below the top of the box its line is. */
export type Place = { position: number; y: number }

/** In pixels, near enough. */
const LINE = 24
const ROUNDS = 3

export const scrollerOf = ({ view, element }: LiveSurface): HTMLElement | null =>
  view?.view.scrollDOM ?? element

/** The position at some pixels below the top of the box. */
export const positionAt = (surface: LiveSurface, { state }: Field, y: number): number => {
  const { scrollTop = 0, scrollHeight = 0 } = scrollerOf(surface) ?? {}
  const { length } = state.value
  const view = surface.view?.view
  if (view) return view.lineBlockAtHeight(scrollTop + y - view.documentPadding.top).from
  if (!scrollHeight) return 0
  // Each look would lay out the text again.
  if (surface.locatesSlowly) return Math.round((length * (scrollTop + y)) / scrollHeight)
  return lastWhere(length, (at) => surface.boxAt(at).top < scrollTop + y) + 1
}

/** The caret if it is in sight, and else the first line that is. */
export const placeIn = (surface: LiveSurface, field: Field): Place | undefined => {
  const scroller = scrollerOf(surface)
  if (!scroller?.clientHeight) return undefined
  const at = (position: number): Place => ({
    position,
    y: surface.boxAt(position).top - scroller.scrollTop,
  })
  const caret = at(field.state.selectionEnd)
  if (caret.y >= 0 && caret.y < scroller.clientHeight) return caret
  return scroller.scrollTop ? at(positionAt(surface, field, 0)) : { position: 0, y: 0 }
}

/** Scrolls the box, and nothing around it. */
export const scrollTo = (surface: LiveSurface, { position, y }: Place): void => {
  const scroller = scrollerOf(surface)
  if (!scroller) return
  const within = Math.min(y, scroller.clientHeight - LINE)
  const move = (): void => {
    scroller.scrollTop = position && surface.boxAt(position).top - within
  }
  move()
  const view = surface.view?.view
  if (!view) return
  // The view only estimates the heights of lines until it has drawn them, and then formats them.
  let rounds = 0
  const again = (): void => {
    if (surface.view?.view !== view) return
    move()
    if (++rounds < ROUNDS) requestAnimationFrame(again)
  }
  requestAnimationFrame(again)
}
