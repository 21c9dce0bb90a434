import {
  hrefOf,
  type InlineNode,
  isText,
  keyOfLabel,
  lateAddresses,
  parseInline,
} from '@mdinput/core'
import type { Range } from '@mdinput/text'
import type { Association, Link, Nodes, PhrasingContent, Text } from 'mdast'
import { decodeString } from 'micromark-util-decode-string'
import { LimitError, MAX_DEPTH } from '../shared/limits'
import { unpadded } from '../shared/source'
import { carrier, type DrawnInline } from '../syntax/drawn'
import type { Context, Position } from './context'
import type { Unprefixed } from './lines'

/** A title, label or address, without its first and last character. */
export const inner = (text: string, { from, to }: Range): string =>
  decodeString(text.slice(from + 1, to - 1).replace(/\n[ \t]*/g, '\n'))

export const urlIn = (text: string, range: Range): string =>
  text[range.from] === '<' ? inner(text, range) : decodeString(text.slice(range.from, range.to))

export const association = (label: string): Association => ({
  identifier: keyOfLabel(label),
  label: decodeString(label),
})

const toLink = (value: string, url: string, position?: Position): Link => ({
  type: 'link',
  title: null,
  url,
  children: [{ type: 'text', value, position: position && copyOf(position) }],
  position,
})

const copyOf = ({ start, end }: Position): Position => ({
  start: { ...start },
  end: { ...end },
})

type Locate = (from: number, to: number) => Position | undefined

/** Links the bare addresses that are left in a text. `locate` gives a part's position, if it can. */
export function withAddresses(node: Text, locate?: Locate): PhrasingContent[] {
  const { value } = node
  const addresses = lateAddresses(value)
  if (addresses.length === 0) return [node]
  const parts: PhrasingContent[] = []
  let done = 0
  const takeText = (to: number) =>
    to > done && parts.push({ ...node, value: value.slice(done, to), position: locate?.(done, to) })
  for (const { from, to } of addresses) {
    takeText(from)
    parts.push(toLink(value.slice(from, to), hrefOf(value.slice(from, to)), locate?.(from, to)))
    done = to
  }
  takeText(value.length)
  return parts
}

const altOf = (node: Nodes): string =>
  'value' in node
    ? node.value
    : 'alt' in node
      ? (node.alt ?? '')
      : 'children' in node
        ? node.children.map(altOf).join('')
        : ''

const MARKS = { Strong: 'strong', Emphasis: 'emphasis', Strike: 'delete' } as const

/** The content of a paragraph, heading or cell as mdast. */
export function toPhrasing(
  { value: source, toOffset }: Unprefixed,
  context: Context,
  inCell = false,
): PhrasingContent[] {
  const locate: Locate = (from, to) =>
    context.locatesWords
      ? context.position(toOffset(from), to > from ? toOffset(to - 1) + 1 : toOffset(from))
      : undefined
  const slice = ({ from, to }: Range): string => source.slice(from, to)
  const claim = (node: Nodes, { from, to }: Range, side?: 'open' | 'close') =>
    context.claims?.push({ node, side, from: toOffset(from), to: toOffset(to - 1) + 1 })

  /** How many raw links and pieces of code are open. */
  let openTags = 0

  function toLinkOrImage(node: InlineNode, children: PhrasingContent[]): PhrasingContent {
    const { name, address, title, label, content, to } = node
    const [type, own] =
      name === 'Link' ? ['link', { children }] : ['image', { alt: children.map(altOf).join('') }]
    if (address) {
      const url = urlIn(source, address)
      return { type, url, title: (title && inner(source, title)) || null, ...own } as never
    }
    const referenceType =
      [undefined, 'shortcut', undefined, 'collapsed'][to - content!.to] ?? 'full'
    return { type: `${type}Reference`, referenceType, ...association(label!), ...own } as never
  }

  function toSyntax(node: InlineNode, depth: number, inLink: boolean): Nodes {
    const { from, to, match } = node
    const [syntax, content] = [node.syntax as DrawnInline, node.content!]
    const result = syntax.toMdast!({ text: slice(content), written: slice(node), match })
    if (syntax.role === 'atom' || content.to - content.from === to - from) claim(result, node)
    else {
      claim(result, { from, to: content.from }, 'open')
      claim(result, { from: content.to, to }, 'close')
    }
    const children =
      syntax.role === 'mark' && convert(node.children ?? [], content, depth + 1, inLink)
    return children ? Object.assign(result, { children }) : result
  }

  function toNode(node: InlineNode, depth: number, inLink: boolean): Nodes {
    const { name, children = [], content } = node
    switch (name) {
      case 'Escape': {
        const value = source[node.from + 1]!
        if (!context.hidesEscapes) return { type: 'text', value }
        const hidden = carrier('literal', value, { escaped: true })
        claim(hidden, node)
        return hidden
      }
      case 'Entity':
        return { type: 'text', value: decodeString(slice(node)) }
      case 'HardBreak':
        return { type: 'break' }
      case 'HTMLTag':
        return {
          type: 'html',
          value: slice(node).replace(/\n(?: {0,3}\t| {1,3})/g, (all) =>
            all.endsWith('\t') ? '\n ' : '\n',
          ),
        }
      case 'InlineCode': {
        const code = unpadded(slice(content!))
        const value = inCell
          ? code.replace(/\\([\\|])/g, (all, sign) => (sign === '|' ? sign : all))
          : code
        return { type: 'inlineCode', value }
      }
      case 'Autolink':
      case 'URL': {
        const value = slice(content!)
        const url = name === 'URL' ? hrefOf(value) : value.includes(':') ? value : `mailto:${value}`
        return toLink(value, url, locate(content!.from, content!.to))
      }
      case 'FootnoteReference':
        return { type: 'footnoteReference', ...association(slice(node).slice(2, -1)) }
      case 'Link':
      case 'Image':
        return toLinkOrImage(node, convert(children, content!, depth + 1, true))
      case 'Syntax':
        return toSyntax(node, depth, inLink)
      default:
        return {
          type: MARKS[name as 'Strong'],
          children: convert(children, content!, depth + 1, inLink),
        }
    }
  }

  function convert(
    nodes: InlineNode[],
    range: Range,
    depth: number,
    inLink: boolean,
  ): PhrasingContent[] {
    if (depth > MAX_DEPTH) throw new LimitError('depth')
    const result: PhrasingContent[] = []
    let text: Text | undefined
    let [start, done] = [range.from, range.from]

    const addText = (value: string, data?: Text['data']) => {
      if (!value) return
      if (!text) start = done
      text ??= { type: 'text', value: '' }
      text.value += value
      if (data) text.data = data
    }
    const takeSource = (to: number) => {
      // After a hard break, too, a line loses its indentation.
      if (source[done - 1] === '\n') while (done < to && /[ \t]/.test(source[done]!)) done++
      const value = source.slice(done, to)
      addText(value.includes('\n') ? value.replace(/(?<![ \t])[ \t]*\n[ \t]*/g, '\n') : value)
      done = to
    }
    const endText = () => {
      if (!text) return
      text.position = locate(start, done)
      const base = start
      const isAsWritten = text.value.length === done - start
      const within = isAsWritten
        ? (from: number, to: number) => locate(base + from, base + to)
        : undefined
      for (const part of inLink ? [text] : withAddresses(text, within)) result.push(part)
      text = undefined
    }
    const add = (node: InlineNode): void => {
      if (isText(node)) return
      if (node.syntax && !(node.syntax as DrawnInline).toMdast) return node.children?.forEach(add)
      if ((node.syntax as DrawnInline | undefined)?.isLink && (inLink || openTags > 0)) return
      const tag = node.name === 'HTMLTag' && /^<(\/?)(?:a|code|kbd|samp)[\s>]/i.exec(slice(node))
      if (tag) openTags = Math.max(0, openTags + (tag[1] ? -1 : 1))
      takeSource(node.from)
      const converted = toNode(node, depth, inLink) as PhrasingContent
      if (node.syntax) endText()
      if (converted.type === 'text') addText(converted.value, converted.data)
      else {
        endText()
        // A heading may be written as tags, and the outline needs its place.
        converted.position =
          converted.type === 'html'
            ? context.position(toOffset(node.from), toOffset(node.to - 1) + 1)
            : locate(node.from, node.to)
        result.push(converted)
      }
      done = node.to
    }
    nodes.forEach(add)
    takeSource(range.to)
    endText()
    return result
  }

  return convert(parseInline(source, context), { from: 0, to: source.length }, 0, false)
}
