import { lineHeightOf, parentOf } from '@mdinput/dom'
import type { Surface } from '@mdinput/field'
import { countLineBreaks, invertChange, type Change } from '@mdinput/text'

type Shown = Pick<Surface, 'boxAt'> & { element: HTMLElement | null }

/** How much taller the text above the view has become, when all of it has by `growth`. */
const growthAbove = (surface: Shown, change: Change, growth: number, top: number): number => {
  const placed = invertChange(change)
  // In order, so the first that is in view ends it.
  const index = placed.findIndex(({ from }) => surface.boxAt(from).top >= top)
  if (index < 0) return growth
  const lines = change
    .slice(0, index)
    .reduce((sum, it) => sum + countLineBreaks(it.inserted) - countLineBreaks(it.removed), 0)
  return lines && lines * lineHeightOf(surface.element!)
}

/**
 * Shows a change that the writer did not make with the writer's view where it was. A browser scrolls to an edit in a
 * focused textarea, and lets lines that come in above push the text down.
 */
export const keepView = (surface: Shown, change: Change, show: () => void): void => {
  const { element } = surface
  if (!element) return show()
  const { scrollTop, scrollHeight } = element
  const places: [box: Element, left: number, top: number][] = []
  for (let box: Element | null = element; box; box = parentOf(box))
    places.push([box, box.scrollLeft, box.scrollTop])
  show()
  const growth = scrollTop && element.scrollHeight - scrollHeight
  if (growth) places[0]![2] += growthAbove(surface, change, growth, scrollTop)
  for (const [box, left, top] of places)
    if (box.scrollLeft !== left || box.scrollTop !== top)
      box.scrollTo({ left, top, behavior: 'instant' })
}
