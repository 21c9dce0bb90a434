import { Memory, select, styler } from '@mdinput/text'
import type { Doc, Styler } from '@mdinput/text'
import { fit } from '../fit/fit'
import { blocksOf, closed, readFragment } from '../fit/fragment'
import { withDefinitions } from '../inline/read-link'
import { Outline } from '../outline/outline'
import { definitionOf } from '../structure/definitions'
import { escapePoint, lineIn } from '../structure/lines'
import { currentDialect } from '../structure/memory'
import { tokenize } from '../structure/tokens'
import { blockTree } from '../structure/tree'
import { cellIn, rowAt } from '../table/row'
import { cut } from './cut'
import { bodyOf, isText, textStart } from './lines'
import { proseAt } from './prose'
import { revise } from './replace'
import { placeAfter, shownLength, splice } from './splice'
import { visibleRange } from './visible'

/** What a copy takes. If it is not `markdown`, it is code or markers, which mean only themselves. */
export type Copied = { text: string; markdown: boolean }

/** The part of some inline Markdown that shows a range of it. */
const inlinePart = (source: string, from: number, to: number, text: string): Copied => {
  const range = visibleRange(tokenize(source, 0, text), { from, to })
  if (!range) return { text: source.slice(from, to), markdown: false }
  const without = (own: string, from: number, to: number): string =>
    from < to ? splice(tokenize(own, 0, text), { from, to }, { text, typed: '' }).source : own
  const head = without(source, range.to, source.length)
  const shown = shownLength(cut(tokenize(source, 0, text), range).left)
  const start = placeAfter(tokenize(head, 0, text), shown, 0)
  // Words from the middle of a line must not begin a block.
  const part = without(head, 0, start).replace(/^.+/gm, (line) => {
    const at = escapePoint(line)
    return at === undefined ? line : `${line.slice(0, at)}\\${line.slice(at)}`
  })
  return { text: withDefinitions(part, text), markdown: true }
}

/** Deletes all that is outside the selection, from a text of just the blocks that it touches. */
const blocksPart = ({ text, from, to }: Doc): string => {
  const { topNode } = blockTree(text)
  const first = topNode.childAfter(from)
  if (first?.name === 'FrontMatter') {
    const rest = to > first.to + 1 ? blocksPart({ text, from: first.to + 1, to }) : ''
    const start = Math.max(from, bodyOf(text, lineIn(text, 0)).from)
    return `---\n${text.slice(start, first.to)}\n\n${rest}`.trimEnd()
  }
  const start = lineIn(text, Math.min(from, first?.from ?? from)).from
  const end = Math.max(to, topNode.childBefore(to)?.to ?? to)
  const blocks = closed(readFragment(text.slice(start, end), true))
  const definitions = `${withDefinitions(blocks, text).slice(blocks.length)}\n\n`
  // A paragraph on each side gives each deletion its other end.
  const own = `${definitions}x\n\n${blocks}\n\nx`
  const shift = definitions.length + 3 - start
  const part = new Memory(currentDialect()).withParseCache(() => {
    const without = (doc: Doc): string => (revise(doc, '', {}) ?? doc).text
    const head = without({ text: own, from: to + shift, to: own.length })
    return without({ text: head, from: definitions.length, to: from + shift })
  })
  const emptyEdges = /^\n+|(?:\n[|>\s]*)+$/g
  return withDefinitions(part.slice(definitions.length).replace(emptyEdges, ''), text)
}

/** The selection as Markdown that shows what the writer saw: each letter has its formats, and each block its type. */
export const copyVisible = (doc: Doc): Copied => {
  const { text, from, to } = doc
  const [first, last] = [lineIn(text, from), lineIn(text, to)]
  const { leaf } = first
  const source = text.slice(from, to)
  if (to - from === text.length) return { text, markdown: true }
  const row = rowAt(text, from)
  const cell = cellIn(text, row, from)
  if (cell && to <= cell.edge) {
    const own = text.slice(cell.from, Math.max(to, cell.to))
    const part = inlinePart(own, Math.max(0, from - cell.from), to - cell.from, text)
    return { ...part, text: part.text.replaceAll('\\|', '|') }
  }
  const isOneBlock = first.from === last.from || (leaf && leaf.from === last.leaf?.from)
  const takesMarks =
    leaf && (isText(first) ? from < first.content : from <= leaf.from) && to >= leaf.to
  if (!isOneBlock || takesMarks) return { text: blocksPart(doc), markdown: true }
  if (!isText(first) || from < first.content) {
    const unprefixed = (line: string, at: number): string =>
      `\n${line.slice(textStart(text, lineIn(text, from + at + 1)) - from - at)}`
    return { text: source.replace(/\n.*/g, unprefixed), markdown: false }
  }
  const outline = new Outline(doc, leaf)
  const prose = proseAt(outline, outline.from)
  const inline = prose.tokens.map((token) => token.text).join('')
  return inlinePart(inline, prose.at, proseAt(outline, outline.pointAt(to)).at, text)
}

/** Puts what `copyVisible` gave at the selection. Of its link definitions, the text gets those that it lacks. */
export const pasteCopied =
  (copied: string): Styler =>
  (state, options) => {
    const text = state.left + state.selection + state.right
    if (!state.left && !state.right) return { left: copied, selection: '', right: '' }
    const blocks = blocksOf(readFragment(copied, true))
    const content = blocks.slice(
      0,
      blocks.findLastIndex(({ name }) => name !== 'LinkReference') + 1,
    )
    const definitions = content[0] ? blocks.slice(content.length) : []
    const missing = definitions
      .map(({ from, to }) => copied.slice(from, to))
      .filter((definition) => !definitionOf(text, /\[(.*?)\]:/s.exec(definition)![1]!))
    const define = styler((doc) =>
      missing[0]
        ? select(
            { text: `${doc.text.trimEnd().padEnd(doc.to)}\n\n${missing.join('\n')}` },
            doc.from,
            doc.to,
          )
        : undefined,
    )
    const body = definitions[0] ? copied.slice(0, definitions[0].from).replace(/\n+$/, '') : copied
    // Several blocks go in as they are written, so that the first and the last join the text around them.
    const markdown = !content[1] || !!rowAt(text, state.left.length)
    return define(fit(body, { markdown })(state, options), options)
  }
