import { change, replace, select, type Doc, type Range } from '@mdinput/text'
import { isBalanced } from '../inline/link'
import { columns, continuation, lineIn, pastSpace } from '../structure/lines'
import { CODE, ATOM } from '../structure/tokens'
import { fenceEnd } from '../structure/tree'
import { htmlCloser } from './fragment'
import { prefixed, type Destination } from './place'

// Plain text in the places where Markdown means nothing.

/** A fence has to be longer than any that stands in it. */
const outgrow = (next: Doc, { doc, line: { leaf } }: Destination, code: string): Doc => {
  if (leaf!.name !== 'FencedCode') return next
  const [open, close] = [leaf!.firstChild!, fenceEnd(leaf!)]
  const sign = doc.text[open.from]!
  const longest = Array.from(code.matchAll(/^[ \t]*(`+|~+)[ \t]*$/gm), (match) => match[1]!)
    .filter((marks) => marks[0] === sign)
    .reduce((most, { length }) => Math.max(most, length), 0)
  if (longest < open.to - open.from) return next
  const insert = sign.repeat(longest + 1)
  const shift = next.text.length - doc.text.length
  const marks = [{ from: open.from, to: open.to, insert }]
  if (close) marks.push({ from: close.from + shift, to: close.to + shift, insert })
  return select(change(next, marks), next.from + insert.length - (open.to - open.from))
}

export const intoCode = (place: Destination, code: string): Doc => {
  const { doc, line } = place
  const { text } = doc
  const leaf = line.leaf!
  const first = lineIn(text, leaf.from)
  const indented = leaf.name === 'CodeBlock'
  const prefix =
    continuation(first.containers) +
    (indented ? '    ' : ' '.repeat(Math.max(0, leaf.from - first.start)))
  const put = (at: Range, lines: string, lead = ''): Doc =>
    outgrow(replace(doc, at, lead + prefixed(lines, prefix)), place, lines)

  if (line.from === first.from) {
    if (indented) return put(doc.from < leaf.from ? select(doc, leaf.from) : doc, code)
    // A word after the opening marks names the language. Anything more is the code.
    return /\n.*\S|[`$]/s.test(code)
      ? put(select(doc, line.to), code.replace(/^\n?/, '\n'))
      : put(doc, code)
  }
  const closing = (fenceEnd(leaf)?.from ?? Infinity) <= line.to
  const lines = closing ? code.replace(/\n?$/, '\n') : code
  if (columns(text.slice(line.from, doc.from)) >= columns(prefix)) return put(doc, lines)
  // The caret is within the prefix, or on a blank line that has none.
  let end = line.start
  while (end < pastSpace(text, line.start) && columns(text.slice(line.from, end)) < columns(prefix))
    end++
  return put({ from: line.from, to: Math.max(end, doc.to) }, lines, prefix)
}

/** A blank line would end most blocks of HTML, and means nothing in them. */
export const intoHtml = ({ doc, line }: Destination, html: string): Doc => {
  const leaf = line.leaf!
  const endsAtBlank = !htmlCloser(doc.text.slice(leaf.from, leaf.from + 12)) && doc.to < leaf.to
  const at = doc.from < line.start ? select(doc, line.start) : doc
  const inTag = /<[a-z][^>]*$/i.test(doc.text.slice(line.start, doc.from))
  let kept = inTag ? html.replace(/^\n+|\n+$/g, '') : html
  if (endsAtBlank) {
    kept = kept.replace(/\n\s*\n/g, '\n')
    if (!doc.text.slice(line.start, at.from).trim()) kept = kept.replace(/^\s*\n/, '')
    if (!doc.text.slice(at.to, line.to).trim()) kept = kept.replace(/\n[ \t]*$/, '')
  }
  return replace(doc, at, prefixed(kept, continuation(line.containers)))
}

/** One line of text in a code span, formula, link or tag, which it must not end. */
export const intoSpan = ({ doc, sealed }: Destination, words: string): Doc => {
  const { format = 0, open, close } = sealed?.pair ?? {}
  if (!open || !close || doc.from < open.to || doc.to > close.from) return replace(doc, doc, words)
  if (open.text.endsWith('[') && !isBalanced(words, '[', ']'))
    return replace(
      doc,
      doc,
      words.replace(/\\.|[[\]]/g, (sign) => sign.padStart(2, '\\')),
    )
  if (!(format & CODE) || format & ATOM || !words.includes('`')) return replace(doc, doc, words)
  const [left, right] = [doc.text.slice(open.to, doc.from), doc.text.slice(doc.to, close.from)]
  const code = left + words + right
  const runs = new Set(code.match(/`+/g))
  let ticks = '`'
  while (runs.has(ticks)) ticks += '`'
  const pad = /^`|`$/.test(code) ? ' ' : ''
  return replace(doc, sealed!, ticks + pad + left + words, '', right + pad + ticks)
}
