import { firstOf, lineEnd, replace, select, styler } from '@mdinput/text'
import type { Doc, StyleState, Styler } from '@mdinput/text'
import { escapePoint, lineIn } from '../structure/lines'
import { isCode } from '../structure/tree'
import { fit } from './fit'
import { insertBeside } from './lines'

/** How a file came to its place: at the caret, on a line that was empty, dropped in the text, or below it. */
export type Attachment = 'atCaret' | 'alone' | 'dropped' | 'below'

/** Whether a block begins at the caret, whose marker has to stay first on its line. */
const isBeforeMarker = ({ text, from }: Doc): boolean => {
  const { from: start, content, leaf } = lineIn(text, from)
  const rest = text.slice(from, lineEnd(text, from))
  if (isCode(leaf) && leaf!.from < start) return false
  return from <= content && !rest.startsWith('[') && escapePoint(rest) !== undefined
}

/** A paragraph of its own, after the line at the caret and all that has been typed on it since. */
const below = (doc: Doc, markdown: string): Doc => {
  const { text } = doc
  const end = select(doc, lineEnd(text, doc.from))
  if (!text.trim()) return replace(end, end, markdown)
  const last = select(doc, text.length)
  const next = replace(
    last,
    last,
    '\n\n'.slice(/\n?\n?$/.exec(text.slice(-2))![0].length) + markdown,
  )
  const isFree = !text.slice(end.to).trim() && !isCode(lineIn(next.text, next.to).leaf)
  return isFree ? next : insertBeside(end, markdown)
}

/** With a space on each side at which it would touch a word. */
const apart = ({ left, right }: StyleState, markdown: string): string =>
  (/[^\s|]/.test(left.slice(-1)) ? ' ' : '') +
  markdown +
  (/^[^\s|]/.test(right.slice(0, 1)) ? ' ' : '')

/** Puts the Markdown for a file where it renders, and where it changes no block. */
export const attach = (markdown: string, how: Attachment): Styler =>
  firstOf(
    styler((doc) => {
      if (how === 'below') return below(doc, markdown)
      if (how !== 'atCaret' && isBeforeMarker(doc)) return insertBeside(doc, markdown)
      // The space was typed after the file, so it is no indentation to be passed.
      const isSpaced = how === 'alone' && /^ \S/.test(doc.text.slice(doc.from, doc.from + 2))
      const isProse = isSpaced && /Paragraph|Task/.test(lineIn(doc.text, doc.from).leaf?.name ?? '')
      return isProse && !markdown.includes('\n') ? replace(doc, doc, markdown) : undefined
    }),
    (state, options) =>
      fit(how === 'dropped' ? apart(state, markdown) : markdown, { markdown: true })(
        state,
        options,
      ),
  )
