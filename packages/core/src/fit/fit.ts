import {
  lineEnd,
  lineStart,
  replace,
  select,
  styler,
  withLineFeeds,
  codeLanguage,
} from '@mdinput/text'
import type { Doc, StyleState, Styler } from '@mdinput/text'
import { escapePipes } from '../table/markup'
import { cutAt } from '../inline/spans'
import { contextAt } from '../structure/context'
import { continuation, escapePoint, lineAt, lineIn, pastSpace } from '../structure/lines'
import { hasLetter } from '../structure/tokens'
import {
  blocksOf,
  closed,
  flatLines,
  htmlCloser,
  isText,
  loneWords,
  readFragment,
  withoutBlankEdges,
  withoutBlockEscape,
  type Fragment,
} from './fragment'
import { asSiblings, isList } from './items'
import { insertBeside, insertLines } from './lines'
import { containersAt, placeOf, prefixed, type Destination } from './place'
import { keepsShape, pastNext } from './shape'
import { intoCode, intoHtml, intoSpan } from './verbatim'
import { amongWords } from './words'

/** One way to put a fragment in a place. It gives nothing if that way would not do. */
type Way = (place: Destination, fragment: Fragment) => Doc | undefined

const textBefore = ({ doc, line }: Destination): string =>
  doc.text.slice(line.content, doc.from).trim()
const textAfter = ({ doc, line }: Destination): string => doc.text.slice(doc.to, line.to).trim()

const asBlocks = (fragment: Fragment): string => {
  const text = withoutBlankEdges(fragment.text)
  return closed(text === fragment.text ? fragment : readFragment(text, fragment.markdown))
}

const oneLine = (fragment: Fragment, joint: string): string =>
  fragment.text.includes('\n') || !isText(fragment, fragment.tree.topNode.firstChild)
    ? flatLines(fragment).join(joint)
    : fragment.text

const beginsBlock = (text: string, at: number): boolean => {
  const { leaf, from } = lineIn(text, at)
  return !leaf || leaf.from >= from
}

/** Lezer lets a nested list that starts past 1 follow a paragraph, but CommonMark needs the blank line. */
const leavesAlone = ({ doc, line }: Destination, next: Doc): boolean => {
  const below = line.blank && line.to < doc.text.length && lineIn(doc.text, line.to + 1)
  const startsLate =
    below &&
    below.containers.some(
      ({ first, node, text }) => first && !node.prevSibling && parseInt(text) > 1,
    )
  return !startsLate && keepsShape(doc, next)
}

/** Puts inline text at the caret, or just after whatever there cannot hold it. */
const inLine = (place: Destination, words: string, markdown: boolean): Doc => {
  const { doc, line, sealed } = place
  const start = pastSpace(doc.text, line.content)
  if (sealed && !markdown) {
    // At the start of a line, only indentation keeps a span's text from beginning a block.
    const begins = doc.from <= start && (words[0] === '<' || escapePoint(words) !== undefined)
    const at = doc.to < start ? select(doc, start) : doc
    return intoSpan({ ...place, doc: at }, begins ? `    ${words}` : words)
  }
  const after = sealed && select(replace(doc, doc, ''), sealed.to - (doc.to - doc.from))
  const at = after ?? (doc.to < start && !line.blank ? select(doc, start) : doc)
  if (!markdown) return replace(at, at, words)
  return amongWords(at, textBefore(place) ? withoutBlockEscape(words) : words)
}

const inSpan: Way = (place, fragment) =>
  (place.sealed?.pair?.open.text ?? place.sealed) && !fragment.markdown
    ? inLine(place, oneLine(fragment, ' '), false)
    : undefined

const inCell: Way = (place, fragment) => {
  const words = oneLine(fragment, place.sealed && !fragment.markdown ? ' ' : '<br>')
  // A backslash at the end would take the cell's closing pipe for its own.
  const ended = words.endsWith('\\') && place.doc.text[place.doc.to] === '|' ? `${words} ` : words
  return inLine(place, escapePipes(ended), fragment.markdown)
}

/** A heading takes what a line can hold. At its end, the rest goes below it. */
const inHeading: Way = (place, fragment) => {
  const { text, markdown } = fragment
  const blocks = blocksOf(fragment)
  const [first] = blocks
  const before = place.doc.from < place.line.content || (!textBefore(place) && textAfter(place))
  if (before && (blocks[1] || (!markdown && text.includes('\n')))) return
  const allText = blocks.every((block) => isText(fragment, block))
  if (
    !text.trim().includes('\n') ||
    loneWords(fragment) ||
    (allText && (textAfter(place) || (markdown && !blocks[1])))
  )
    return inLine(place, oneLine(fragment, ' '), markdown)
  const titles = isText(fragment, first) || (first!.name[0] === 'A' && !textBefore(place))
  if (!titles || textAfter(place)) return
  const end = markdown ? first!.to : lineEnd(text, first!.from)
  const title = flatLines(readFragment(text.slice(0, end), markdown || first!.name[0] === 'A'))
  const titled = inLine(place, /^ */.exec(text)![0] + title.join(' '), markdown)
  return insertBeside(titled, asBlocks(readFragment(text.slice(end), markdown)))
}

/** A word or a sentence, also one that was copied with its heading or item around it. */
const inSentence: Way = (place, fragment) => {
  const { doc, line } = place
  const { text, markdown, tree } = fragment
  const { firstChild: first, lastChild: last } = tree.topNode
  if (!markdown) {
    // Within a line it is as if typed, and so is a marker alone.
    const typed = textBefore(place) || !hasLetter(text)
    if (text.includes('\n') || !(typed || isText(fragment, first))) return
    const next = typed ? replace(doc, doc, text) : inLine(place, text, false)
    return typed || keepsShape(doc, next) ? next : undefined
  }
  const amid = textBefore(place) || textAfter(place)
  const paragraph = isText(fragment, first) && first?.from === last?.from
  const words = paragraph ? text : amid && doc.from >= line.content && loneWords(fragment)
  if (!words) return
  const next = inLine(place, prefixed(words, continuation(containersAt(place))), true)
  // On an empty line it could become a row of the table above, or a heading by the dashes below.
  const isProse = /Paragraph|Task/.test(lineIn(next.text, next.to).leaf?.name ?? '')
  return line.leaf || (isProse && leavesAlone(place, next)) ? next : undefined
}

const inList: Way = (place, fragment) => {
  const { doc, line } = place
  const { text, markdown } = fragment
  const [first, second] = blocksOf(fragment)
  // Whole lines that are put before a line bring their own depth.
  if (!markdown && doc.from === line.from && text.endsWith('\n') && /^\s/.test(text)) return
  if (isList(first)) return asSiblings(doc, fragment)
  // A copy that began after the first item's marker.
  const goesOn =
    !markdown &&
    isList(second) &&
    isText(fragment, first) &&
    /^[^:]\n$/.test(text.slice(first!.to - 1, second!.from)) &&
    text[second!.from] !== ' '
  if (!goesOn || textAfter(place) || line.containers.at(-1)?.kind !== 'item') return
  const begun = replace(doc, doc, prefixed(text.slice(0, first!.to), continuation(line.containers)))
  return asSiblings(begun, readFragment(text.slice(second!.from), false))
}

/** Plain text, with no more added than the prefix of its place, if all then reads as it did. */
const asWritten: Way = (place, fragment) => {
  const { doc, line } = place
  const { text, markdown, tree } = fragment
  if (markdown) return
  const { firstChild: first, lastChild: last } = tree.topNode
  const next = replace(doc, doc, prefixed(text, continuation(containersAt(place))))
  if (!isText(fragment, first)) {
    const ownLine = lineStart(text, first!.from) > 0
    if (!ownLine && doc.text.slice(line.content, doc.from).trim()) return
    const at = ownLine ? pastNext(next.text, doc.from) : doc.from
    if (lineIn(next.text, at).leaf?.name !== lineAt(text, tree, first!.from).leaf?.name) return
  }
  const { closers, moved } = cutAt(doc)
  const staysOne = isText(fragment, last) && first?.from === last?.from && !/\n\s*\n/.test(text)
  if (moved || (closers && !(staysOne && text === text.trim()))) return
  // A block takes in the line after it, whatever Lezer makes of that.
  const ending = place.kind === 'prose' || line.leaf?.name[0] === 'A' ? '\n' : '\n\n'
  if (!isText(fragment, last) && textAfter(place) && !text.endsWith(ending)) return
  const below = pastNext(doc.text, line.to)
  const shift = next.text.length - doc.text.length
  const joins = below && beginsBlock(doc.text, below) && !beginsBlock(next.text, below + shift)
  return !joins && leavesAlone(place, next) ? next : undefined
}

/** Rows of a table, before or after one of its own. */
const asRows: Way = ({ doc, line }, { text, markdown }) => {
  const rows = withoutBlankEdges(text)
  if (markdown || line.leaf?.name !== 'Table' || /^(?! *\|)|^[-:| ]+$/m.test(rows)) return
  const header = lineEnd(doc.text, line.leaf.from)
  const rule = lineEnd(doc.text, header + 1)
  if (line.to <= header) return
  const at = Math.max(rule, doc.from <= line.start ? line.from - 1 : line.to)
  return replace(doc, select(doc, at), prefixed(`\n${rows}`, continuation(line.containers)))
}

/** Markdown renders between two tags once blank lines set it off. */
const betweenTags: Way = (place, fragment) => {
  const { doc, line } = place
  const { from, to } = line.leaf!
  const [left, right] = [doc.text.slice(from, doc.from), doc.text.slice(doc.to, to)]
  const parts = /<\/?[a-z][^<]*>\s*$/i.test(left) && /^[\s>]*<\/?[a-z]/i.test(right)
  return parts && !htmlCloser(left) ? insertLines(doc, asBlocks(fragment), true) : undefined
}

const plain =
  (put: (place: Destination, fragment: Fragment) => Doc | undefined): Way =>
  (place, fragment) =>
    fragment.markdown ? undefined : put(place, fragment)

/** For each kind of place, the first way that does is taken. If none does, it gets lines of its own. */
const WAYS: Record<Destination['kind'], Way[]> = {
  code: [plain((place, { text }) => intoCode(place, text))],
  html: [plain((place, { text }) => intoHtml(place, text)), betweenTags],
  definition: [
    plain((place, fragment) =>
      fragment.text.trim().includes('\n') && !textAfter(place)
        ? asWritten(place, fragment)
        : replace(place.doc, place.doc, oneLine(fragment, ' ')),
    ),
  ],
  cell: [inCell],
  heading: [inSpan, inHeading, asWritten],
  prose: [inSpan, inSentence, inList, asWritten],
  edge: [
    asRows,
    (place, fragment) =>
      // What stands past a row's last pipe is not shown.
      place.line.leaf!.name === 'Table' && !/^\s*\n/.test(fragment.text)
        ? undefined
        : asWritten(place, fragment),
  ],
}

/** A quote that is pasted into a quote's empty line is the rest of that quote. */
const unquoted = (place: Destination, text: string): string => {
  const inQuote = place.kind === 'prose' && containersAt(place).at(-1)?.kind === 'quote'
  const [first = '', ...rest] = withoutBlankEdges(text).split('\n')
  const quoted =
    rest.every((line) => line[0] === '>') && (first[0] === '>' ? !textBefore(place) : rest[0])
  return inQuote && quoted ? text.replace(/^> ?/gm, '') : text
}

/**
 * Replaces the selection as a paste does, so that the text stays in its list item, quote or table cell. By
 * default its characters are kept. With `markdown: true`, it is adjusted so that it renders.
 */
export const fit = (incoming: string, { markdown = false } = {}): Styler =>
  styler((doc, options) => {
    const text = withLineFeeds(incoming)
    if (!text || codeLanguage(options) || doc.to - doc.from === doc.text.length)
      return replace(doc, doc, text)
    const place = placeOf(doc)
    const fragment = readFragment(unquoted(place, text), markdown)
    for (const way of WAYS[place.kind]) {
      const next = way(place, fragment)
      if (next) return next
    }
    if (!fragment.text.trim()) return replace(doc, doc, text)
    return insertLines(place.doc, asBlocks(fragment))
  })

/** Whether Markdown means nothing at the selection, so that a paste there has to be plain text. */
export const takesOnlyText = ({ left, selection, right }: StyleState): boolean => {
  const value = left + selection + right
  const [from, to] = [left.length, left.length + selection.length]
  const { kind, sealed } = placeOf({ text: value, from, to })
  const { inCode, inLink } = contextAt({ value, selectionStart: from, selectionEnd: to })
  return !!sealed || /code|html|definition/.test(kind) || (kind !== 'edge' && (inCode || inLink))
}
