import type { Box } from '@mdinput/field'

export type Side = 'above' | 'below'
type Size = { width: number; height: number }
type View = Size & { left: number; top: number }

const GAP = 4
const MARGIN = 8

/**
 * Puts a pop-up beside a line of text and inside the view, on the other side if that has more room.
 * `share` of its width lies left of the line's point.
 */
export const fit = (
  line: Box,
  size: Size,
  view: View,
  side: Side,
  share: number,
): { left: number; top: number; maxHeight: number } => {
  const room = {
    above: line.top - view.top - GAP - MARGIN,
    below: view.top + view.height - line.top - line.height - GAP - MARGIN,
  }
  const roomier = room.above > room.below ? 'above' : 'below'
  const chosen = room[side] >= size.height ? side : roomier
  const maxHeight = Math.max(0, room[chosen])
  const wanted = line.left - size.width * share
  const furthest = view.left + view.width - size.width - MARGIN
  return {
    left: Math.max(view.left + MARGIN, Math.min(wanted, furthest)),
    top:
      chosen === 'below'
        ? line.top + line.height + GAP
        : line.top - GAP - Math.min(size.height, maxHeight),
    maxHeight,
  }
}
