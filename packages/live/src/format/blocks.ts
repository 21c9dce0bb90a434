import type { SyntaxNode } from '@lezer/common'
import { blockTree, headingLevel, inlineRange, lineAt } from '@mdinput/core'
import { formatTable } from '../table/grid'
import { asidesOf, formatAside, formatQuote } from './alerts'
import { formatCode } from './code'
import { formatInline } from './inline'
import { DEEPEST, formatPrefix, Numbering } from './prefix'
import type { Sketch } from './sketch'

const CODE =
  /^(FencedCode|CodeBlock|MathBlock|FrontMatter|(HTML|Comment|ProcessingInstruction)Block)$/

const formatHeading = (sketch: Sketch, node: SyntaxNode): void => {
  const content = inlineRange(node)!
  const open = sketch.holdsCaret({ from: sketch.lineOf(node.from).from, to: node.to })
  sketch.box(node, `h${headingLevel(node)}`, '')
  if (node.name.startsWith('Setext')) sketch.line(content.to, 'md-live-thin')
  // With no words, the marks are all that there is to see.
  const shown = open || content.from >= content.to
  sketch.marker({ from: node.from, to: content.from }, shown)
  sketch.marker({ from: content.to, to: node.to }, shown)
  formatInline(sketch, content)
}

const formatLeaf = (sketch: Sketch, node: SyntaxNode): void => {
  const { name } = node
  if (name === 'Paragraph' || name === 'Task') formatInline(sketch, inlineRange(node)!)
  else if (name.includes('Heading')) formatHeading(sketch, node)
  else if (name === 'Table') formatTable(sketch, node)
  else if (CODE.test(name)) formatCode(sketch, node)
  else if (name === 'LinkReference') {
    for (const line of sketch.linesOf(node)) sketch.line(line.from, 'md-live-source')
  } else if (name === 'HorizontalRule') {
    sketch.line(node.from, 'md-live-rule')
    sketch.marker(node, sketch.holdsCaret(sketch.lineOf(node.from)))
  }
}

const CONTAINERS: Record<string, string> = {
  Blockquote: '',
  BulletList: 'md-live-bullets',
  OrderedList: 'md-live-numbers',
  Footnote: 'md-live-footnote',
}

/** Fills a sketch from the blocks in its window. */
export const formatBlocks = (sketch: Sketch): void => {
  const { text, window, settings } = sketch
  const asides = asidesOf(sketch)
  const tree = blockTree(text, window.to)
  let containers = 0
  const setDepth = (at: number): void => {
    sketch.depth = containers + asides.filter(({ from, to }) => from < at && at <= to).length
  }
  for (const aside of asides) {
    containers = lineAt(text, tree, aside.from).containers.length
    setDepth(aside.from)
    formatAside(sketch, aside)
  }
  containers = 0
  tree.iterate({
    ...window,
    enter({ name, node }) {
      if (name === 'Document' || name === 'ListItem') return true
      setDepth(node.from)
      if (!(name in CONTAINERS)) {
        formatLeaf(sketch, node)
        return false
      }
      if (++containers > DEEPEST) return true
      if (name === 'Blockquote') formatQuote(sketch, node)
      else sketch.box(node, 'div', CONTAINERS[name]!)
      return true
    },
    leave({ name }) {
      if (name in CONTAINERS) containers--
    },
  })
  const numbering = new Numbering(text)
  for (const { from } of sketch.linesOf(window)) {
    // No other line has a prefix, and most lines are spared a look at the tree.
    if (/[\s>*+\-\d[]/.test(text[from] ?? '') && text[from] !== '\n')
      formatPrefix(sketch, lineAt(text, tree, from), numbering)
    if (settings.autoDirection) sketch.line(from, '', { dir: 'auto' })
  }
}
