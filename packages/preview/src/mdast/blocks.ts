import type { SyntaxNode } from '@lezer/common'
import {
  type BlockSyntax,
  fenceEnd,
  headingLevel,
  inlineRange,
  openedBy,
  verbatimSyntaxOf,
} from '@mdinput/core'
import { lineEnd, lineStart, type Range } from '@mdinput/text'
import type {
  Code,
  Definition,
  Heading,
  List,
  ListItem,
  Nodes,
  RootContent,
  Table,
  TableCell,
  TableRow,
} from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import { containerTag } from '../syntax/containers'
import type { DrawnBlock } from '../syntax/drawn'
import type { Context } from './context'
import { association, inner, toPhrasing, urlIn } from './inline'
import { itemPrefix, pastPrefixes, type Prefix, unprefixed } from './lines'

export function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = []
  for (let child = node.firstChild; child; child = child.nextSibling)
    if (!child.name.endsWith('Mark')) children.push(child)
  return children
}

export function toDefinition(text: string, node: SyntaxNode): Definition {
  const [label, address, title] = ['LinkLabel', 'URL', 'LinkTitle'].map((name) =>
    node.getChild(name),
  )
  const written = title && text.slice(title.from, title.to).replace(/\n[ \t>]*/g, '\n')
  return {
    type: 'definition',
    ...association(text.slice(label!.from + 1, label!.to - 1)),
    title: (written && inner(written, { from: 0, to: written.length })) || null,
    url: urlIn(text, address!),
  }
}

/** Whether a blank line parts any two of these. */
const areSpread = (nodes: Nodes[]): boolean =>
  nodes.some(
    ({ position }, index) =>
      index && position!.start.line > nodes[index - 1]!.position!.end.line + 1,
  )

const ALIGNMENTS = [null, 'left', 'right', 'center'] as const

/** Turns Lezer's blocks into mdast, as remark would have made it. */
export class BlockConverter {
  private prefixes: Prefix[] = []
  /** The containers that are open, as far as these blocks show. */
  private open: BlockSyntax[] = []
  private text: string

  constructor(private context: Context) {
    this.text = context.text
  }

  /** `parts` are those of a list's items or a table's rows that are wanted. */
  block(node: SyntaxNode, parts?: SyntaxNode[]): RootContent {
    const result = this.convert(node, parts) as RootContent
    result.position ??= this.context.position(node.from, node.to)
    const { start, end } = result.position
    if (/^(?:Verbatim|ContainerLine|FrontMatter)$/.test(node.name))
      this.context.claims?.push({
        from: start.offset!,
        to: end.offset!,
        node: result,
        isBlock: true,
      })
    return result
  }

  private convert(node: SyntaxNode, parts?: SyntaxNode[]): Nodes {
    const { text, context } = this
    const { name, from, to } = node
    switch (name) {
      case 'Paragraph':
      case 'Task':
        return { type: 'paragraph', children: this.phrasing(node) }
      case 'BulletList':
      case 'OrderedList':
        return this.list(parts ?? childrenOf(node))
      case 'Quote': {
        const children = this.within(node, { marked: from + 1, gap: 1 })
        return { type: 'blockquote', children } as Nodes
      }
      case 'Footnote': {
        const mark = node.firstChild!
        const children = this.within(node, { marked: mark.to, gap: Infinity, width: 4 })
        const label = association(text.slice(mark.from + 2, mark.to - 2))
        return {
          type: 'footnoteDefinition',
          ...label,
          children,
          position: this.around(mark, children),
        } as Nodes
      }
      case 'FencedCode':
        return this.fence(node)
      case 'CodeBlock': {
        const start = pastPrefixes(text, from, this.prefixes).at
        const value = this.lines({ from, to }, 4)
        return {
          type: 'code',
          lang: null,
          meta: null,
          value,
          position: context.position(start, to),
        }
      }
      case 'HTMLBlock': {
        const start = pastPrefixes(text, from, this.prefixes).at
        return { type: 'html', value: this.lines(node), position: context.position(start, to) }
      }
      case 'HorizontalRule':
        return { type: 'thematicBreak' }
      case 'LinkReference':
        return toDefinition(text, node)
      case 'Table':
        return this.table(node, parts)
      case 'FrontMatter':
        return {
          type: 'yaml',
          value: context.dialect.top!.pattern.exec(text)!.groups!.text!.slice(1),
        }
      case 'ContainerLine': {
        const line = text.slice(from, to).trim()
        const opened = openedBy(context.dialect, line, this.open.at(-1))
        if (opened) this.open.push(opened.syntax)
        else this.open.pop()
        return containerTag(line, opened)
      }
      case 'Verbatim':
        return this.verbatim(node)
      default: {
        const content = inlineRange(node)!
        if (name[0] === 'S') content.to = lineStart(text, content.to) - 1
        const depth = headingLevel(node) as Heading['depth']
        return { type: 'heading', depth, children: this.phrasing(content) }
      }
    }
  }

  /** Whole lines, without their prefixes and up to `indent` more columns. */
  private lines({ from, to }: Range, indent = 0): string {
    const before = lineStart(this.text, from) - 1
    if (before >= 0) return unprefixed(this.text, before, to, this.prefixes, indent).value.slice(1)
    const cursor = pastPrefixes(this.text, from, this.prefixes)
    cursor.skip(indent)
    return (
      cursor.rest() +
      unprefixed(this.text, lineEnd(this.text, from), to, this.prefixes, indent).value
    )
  }

  private phrasing({ from, to }: Range, inCell = false) {
    const { text } = this
    while (from < to && (text[from] === ' ' || text[from] === '\t')) from++
    while (from < to && (text[to - 1] === ' ' || text[to - 1] === '\t')) to--
    return toPhrasing(unprefixed(text, from, to, this.prefixes), this.context, inCell)
  }

  private within(
    node: SyntaxNode,
    prefix: Prefix,
    convert = (child: SyntaxNode) => this.block(child),
  ): RootContent[] {
    this.prefixes.push(prefix)
    const children = childrenOf(node).map(convert)
    this.prefixes.pop()
    return children
  }

  /** Lezer's node may go on over the blank lines of a quote around it. */
  private around(mark: Range, children: Nodes[]) {
    const end = children.at(-1)?.position!.end.offset ?? lineEnd(this.text, mark.to)
    return this.context.position(mark.from, end)
  }

  private list(items: SyntaxNode[]): List {
    const children = items.map((item) => this.item(item))
    const mark = items[0]!.firstChild!
    const ordered = mark.to - mark.from > 1
    const start = ordered ? parseInt(this.text.slice(mark.from, mark.to)) : null
    const position = this.around(mark, children)
    return { type: 'list', ordered, start, spread: areSpread(children), children, position }
  }

  private item(node: SyntaxNode): ListItem {
    const { text, context } = this
    const mark = node.firstChild!
    let checked: boolean | null = null
    const children = this.within(node, itemPrefix(text, mark.to, this.prefixes), (child) => {
      const { name, from, to } = child
      const after = name === 'Task' ? unprefixed(text, from + 3, to, this.prefixes) : undefined
      // With no words after it, the box is text.
      if (!after || !/[^ \t]/.test(after.value)) return this.block(child)
      checked = text[from + 1] !== ' '
      const start = after.toOffset(after.value.search(/[^ \t\n]/))
      const phrasing = this.phrasing({ from: start, to })
      return { type: 'paragraph', children: phrasing, position: context.position(start, to) }
    }) as ListItem['children']
    const position = this.around(mark, children)
    return { type: 'listItem', spread: areSpread(children), checked, children, position }
  }

  private fence(node: SyntaxNode): Code {
    const { text } = this
    const info = node.firstChild!.nextSibling
    const written = info?.name === 'CodeInfo' ? text.slice(info.from, info.to) : ''
    const [, lang, meta] = /^([^ \t]+)[ \t]*(.+)?/s.exec(written) ?? []
    const end = fenceEnd(node)
    const from = lineEnd(text, node.from) + 1
    const isAtEnd = node.to === text.length && text.endsWith('\n')
    const to = end ? lineStart(text, end.from) - 1 : node.to - Number(isAtEnd)
    const indent = pastPrefixes(text, node.from, this.prefixes).skip(3)
    return {
      type: 'code',
      lang: lang ? decodeString(lang) : null,
      meta: meta ? decodeString(meta) : null,
      value: from > to ? '' : this.lines({ from, to }, indent),
    }
  }

  private verbatim(node: SyntaxNode): Nodes {
    const { syntax, match } = verbatimSyntaxOf(this.text, node)!
    const between = (from: number, to: number) =>
      unprefixed(this.text, from, to, this.prefixes).value
    const text = between(node.firstChild!.to, fenceEnd(node)?.from ?? node.to)
    return (syntax as DrawnBlock).toMdast!({
      text: text.replace(/^[ \t]*\n|\n[ \t]*$/g, ''),
      written: between(node.from, node.to),
      match,
    })
  }

  private table(node: SyntaxNode, parts?: SyntaxNode[]): Table {
    const [header, rule, ...body] = parts
      ? [node.firstChild!, node.getChild('TableDelimiter')!, ...parts]
      : childrenOf(node)
    const align = Array.from(
      this.text.slice(rule!.from, rule!.to).matchAll(/(:?)-+(:?)/g),
      ([, left, right]) => ALIGNMENTS[left!.length + 2 * right!.length]!,
    )
    const rows = body.filter(({ name }) => name === 'TableRow').map((row) => this.row(row))
    // A later part of a long table gets an empty header, which is dropped when the parts are joined.
    const isFirst = !parts || parts[0]!.from === header!.from
    const position = parts && this.context.position(parts[0]!.from, parts.at(-1)!.to)
    const head: TableRow = isFirst ? this.row(header!) : { type: 'tableRow', children: [] }
    return { type: 'table', align, children: [head, ...rows], position }
  }

  /** A cell runs from the pipe before it to the next, and the last one to the end of the row. */
  private row(node: SyntaxNode): TableRow {
    const { position } = this.context
    const cells: TableCell[] = []
    let [start, children] = [node.from, [] as TableCell['children']]
    const parts = childrenOf(node)
    for (const part of parts) {
      const isLast = part === parts.at(-1)
      if (part.name === 'TableCell') children = this.phrasing(part, true)
      if (!isLast && (part.name === 'TableCell' || part.from === node.from)) continue
      cells.push({
        type: 'tableCell',
        children,
        position: position(start, isLast ? node.to : part.from),
      })
      ;[start, children] = [part.from, []]
    }
    return { type: 'tableRow', children: cells, position: position(node.from, node.to) }
  }
}
