import { scaleOf, windowOf } from '@mdinput/dom'
import type { PageSurface } from '../host/feature'
import { clippersOf, onScreen } from './anchor'

/** Scrolls the boxes around a field, and the page, until a position shows above the last `covered` pixels. */
export const scrollPageTo = (surface: PageSurface, position: number, covered = 0): void => {
  const { element } = surface
  if (!element?.clientHeight) return
  const box = surface.boxAt(position)
  const distance = (top: number, bottom: number): number => {
    const line = onScreen(element, box)
    const past = line.top + 2 * line.height + covered - bottom
    // Three lines leave room for a message above.
    return Math.min(line.top - 3 * line.height - top, Math.max(0, past))
  }
  for (const clipper of clippersOf(element).slice(1)) {
    const { top, bottom } = clipper.getBoundingClientRect()
    clipper.scrollBy({
      top: distance(top, bottom) / scaleOf(clipper as HTMLElement),
      behavior: 'instant',
    })
  }
  const view = windowOf(element)
  view.scrollBy({ top: distance(0, view.innerHeight), behavior: 'instant' })
}
