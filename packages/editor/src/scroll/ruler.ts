import { lastWhere } from '@mdinput/text'

/** A scrolling pane, with how far down it each of a run of places lies. */
export type Ruler = { count: number; height: number; top: (index: number) => number }

/** The height in `to` that lies between the same two places as `y` does in `from`. */
export const translate = (y: number, from: Ruler, to: Ruler): number => {
  // The first place is taken to be the very top, so that both panes show their padding there.
  const edge = (ruler: Ruler, index: number): number =>
    index <= 0 ? 0 : index < ruler.count ? ruler.top(index) : ruler.height
  const index = Math.max(
    0,
    lastWhere(from.count, (at) => edge(from, at) <= y),
  )
  const [start, end] = [edge(from, index), edge(from, index + 1)]
  const share = end > start ? Math.min(1, (y - start) / (end - start)) : 0
  return edge(to, index) + share * (edge(to, index + 1) - edge(to, index))
}

type Scroll = { scrollTop: number; scrollHeight: number; clientHeight: number }

/** Lines up the panes' tops, and over the last screenful eases into lining up their ends. */
export const easeToEnd = (aligned: number, leader: Scroll, follower: Scroll): number => {
  const range = leader.scrollHeight - leader.clientHeight
  if (range <= 0) return aligned
  const stretch = Math.min(range, leader.clientHeight)
  const share = Math.max(0, Math.min(1, 1 - (range - leader.scrollTop) / stretch))
  const end = follower.scrollHeight - follower.clientHeight
  return aligned + share * Math.max(0, end - aligned)
}
