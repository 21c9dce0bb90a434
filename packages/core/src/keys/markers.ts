import { replace, styler, type Styler } from '@mdinput/text'
import { lineIn } from '../structure/lines'

/** A writer who types the marker that Enter has just supplied means one item, not a list in a list. */
export const typeOverMarker = (char: string): Styler =>
  styler(
    (doc) => {
      const { containers, start, to } = lineIn(doc.text, doc.from)
      const outer = containers.findLast(({ node }) => node.prevSibling?.name === 'ListItem')
      if (!outer?.first || doc.from < to) return
      const typed = doc.text.slice(outer.to + outer.task.length, doc.from)
      if (start > doc.from || typed !== outer.text.trim()) return
      return replace(doc, { from: doc.from - typed.length, to: doc.from }, '')
    },
    ({ left }) => char === ' ' && /[-+*.)\]] (?:[-+*]|\d+[.)])$/.test(left.slice(-12)),
  )
