import type { SyntaxNode } from '@lezer/common'
import { blockTree, headingLevel, inlineRange, isCode, lineAt } from '@mdinput/core'
import type { Range } from '@mdinput/text'
import { formatTable } from '../table/grid'
import { formatAside, formatQuote } from './alerts'
import { formatCode } from './code'
import { drawBlock } from './drawn-blocks'
import { enclosuresOf } from './enclosures'
import { formatInline } from './inline'
import { DEEPEST, formatPrefix, Numbering } from './prefix'
import type { DecorationBuilder } from './decoration-builder'

const formatHeading = (builder: DecorationBuilder, node: SyntaxNode): void => {
  const content = inlineRange(node)!
  const open = builder.holdsCaret({ from: builder.lineOf(node.from).from, to: node.to })
  builder.box(node, `h${headingLevel(node)}`, '')
  if (node.name.startsWith('Setext')) {
    builder.line(content.to, 'md-live-thin')
    // With the caret on it, a lone dash is a list's marker.
    builder.holdsCaret(builder.lineOf(content.to))
  }
  // With no words, the marks are all that there is to see.
  const shown = open || content.from >= content.to
  builder.marker({ from: node.from, to: content.from }, shown)
  builder.marker({ from: content.to, to: node.to }, shown)
  formatInline(builder, content)
}

/** `isPart` says that it holds the start tag or the end tag of a longer element. */
const formatLeaf = (builder: DecorationBuilder, node: SyntaxNode, isPart: boolean): void => {
  const { name } = node
  if (name === 'Paragraph' || name === 'Task') formatInline(builder, inlineRange(node)!)
  else if (name.includes('Heading')) formatHeading(builder, node)
  else if (name === 'Table') formatTable(builder, node)
  else if (isCode(node) || name === 'HTMLBlock') formatCode(builder, node, isPart)
  else if (name === 'LinkReference') {
    for (const line of builder.linesOf(node)) builder.line(line.from, 'md-live-source')
  } else if (name === 'HorizontalRule') {
    builder.line(node.from, 'md-live-rule')
    builder.marker(node, builder.holdsCaret(builder.lineOf(node.from)))
  }
}

const CONTAINERS: Record<string, string> = {
  Quote: '',
  BulletList: 'md-live-bullets',
  OrderedList: 'md-live-numbers',
  Footnote: 'md-live-footnote',
}

/** Adds the decorations of all blocks in the builder's window. */
export const formatBlocks = (builder: DecorationBuilder): void => {
  const { text, window, settings } = builder
  const enclosures = enclosuresOf(builder)
  const tree = blockTree(text, window.to)
  const [boxed, drawn]: [Range[], Range[]] = [[], []]
  const isDrawn = (at: number, end = at + 1): boolean =>
    drawn.some(({ from, to }) => from <= at && end <= to)
  let containers = 0
  const setDepth = (at: number): void => {
    builder.depth = containers + boxed.filter(({ from, to }) => from < at && at <= to).length
  }
  for (const each of enclosures) {
    if (isDrawn(each.from) || builder.foldAround(each.from, each.to)) continue
    containers = lineAt(text, tree, each.from).containers.length
    setDepth(each.from)
    if (each.container?.syntax.name === 'aside') formatAside(builder, each.container)
    else if (each.isWhole && drawBlock(builder, each)) drawn.push(each)
    else {
      builder.box(each, 'div', 'md-live-enclosure')
      for (const at of each.container ? [each.from, each.isWhole ? each.to : each.from] : [])
        builder.line(at, 'md-live-source')
    }
    if (drawn.at(-1) !== each) boxed.push(each)
  }
  containers = 0
  tree.iterate({
    ...window,
    enter(cursor) {
      if (builder.foldAround(cursor.from, cursor.to)) return false
      const { name, node } = cursor
      if (name === 'Document' || name === 'ListItem') return true
      setDepth(node.from)
      if (isDrawn(node.from, node.to)) return false
      if (!(name in CONTAINERS)) {
        const isPart = boxed.some(({ from, to }) => from === node.from || to === node.to)
        formatLeaf(builder, node, isPart)
        return false
      }
      if (++containers > DEEPEST) return true
      if (name === 'Quote') formatQuote(builder, node)
      else builder.box(node, 'div', CONTAINERS[name]!)
      return true
    },
    leave({ name }) {
      if (name in CONTAINERS) containers--
    },
  })
  const numbering = new Numbering(text)
  for (const { from } of builder.linesOf(window)) {
    // No other line has a prefix, and most lines are spared a look at the tree.
    if (/[\s>*+\-\d[]/.test(text[from] ?? '') && text[from] !== '\n' && !isDrawn(from - 1))
      formatPrefix(builder, lineAt(text, tree, from), numbering)
    if (settings.autoDirection && !isDrawn(from - 1)) builder.line(from, '', { dir: 'auto' })
  }
}
