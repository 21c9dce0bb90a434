import type { Element, Nodes, Root, RootContent } from 'hast'
import type { Root as Mdast } from 'mdast'
import rehypeRaw from 'rehype-raw'
import remarkRehype from 'remark-rehype'
import { unified } from 'unified'
import { VFile } from 'vfile'
import { checkDepth, LimitError, MAX_DEPTH } from '../shared/limits'
import { replaceElements, text, withData } from '../shared/tree'
import { peek } from '../shared/attachments'

const TAG = /<(\/?)([a-z][^\s/<>]*)([^<>]*)/gi
const NEEDS_NO_END =
  /^(?:area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr|p|li|d[dt]|t[rdh]|r[pt]|option)$/i
const SVG_SHAPE = /^(?:path|rect|circle|ellipse|line|polyline|polygon|stop|use)$/
const NOT_MARKUP = /^\s*<(?:!|script|style|textarea)/i

/** The HTML parser is quadratic in depth, so far too many open tags are refused before it runs. */
function checkOpenTags(parent: Nodes, above = 0): void {
  if (!('children' in parent)) return
  let open = above
  for (const child of parent.children) {
    if (child.type !== 'raw') checkOpenTags(child, open)
    else if (!NOT_MARKUP.test(child.value))
      for (const [, slash, name, rest] of child.value.matchAll(TAG)) {
        if (NEEDS_NO_END.test(name!) || (rest!.endsWith('/') && SVG_SHAPE.test(name!))) continue
        open = Math.max(0, open + (slash ? -1 : 1))
        if (open > MAX_DEPTH * 10) throw new LimitError('depth')
      }
  }
}

const parseRaw = rehypeRaw()

function parseHtml(children: RootContent[], file: VFile): Root {
  const tree: Root = { type: 'root', children }
  checkOpenTags(tree)
  return parseRaw(tree, file)
}

const isNote = (node: RootContent): node is Element =>
  node.type === 'element' && peek(node)?.note !== undefined

/** Gives a fence back what rehype-raw drops: a blank first line, and the `meta` that plugins read. */
function restoreCode(node: Element): Element | undefined {
  const { codeInfo = '', codeLead } = (node.tagName === 'code' && peek(node)) || {}
  const [first] = node.children
  if (codeLead && first?.type === 'text')
    first.value = first.value.replace(/^\n*/, (lead) => lead.padEnd(codeLead, '\n'))
  const space = codeInfo.indexOf(' ')
  return space < 0 ? undefined : withData(node, { meta: codeInfo.slice(space + 1) })
}

/** rehype-raw, with each footnote parsed apart: a tag left open in one must not reach another. */
export const rehypeRawHtml =
  () =>
  (tree: Root, file: VFile): Root => {
    const body = tree.children.filter((node) => !isNote(node))
    const result = parseHtml(body, file)
    for (const note of tree.children.filter(isNote)) {
      const { children } = parseHtml(note.children, file)
      result.children.push({ ...note, children: children as Element['children'] })
    }
    checkDepth(result)
    replaceElements(result, restoreCode)
    return result
  }

const toHast = unified().use(remarkRehype, {
  allowDangerousHtml: true,
  handlers: { footnoteReference: () => text('x') },
})

/** The index of the first tree after which no HTML element is open, or -1. */
export function firstClosedPiece(trees: Mdast[]): number {
  // Text reopens a pending <b> or <a>, and a comment goes into whatever element is then open.
  const marked = trees.flatMap((tree, index): RootContent[] => [
    ...toHast.runSync(tree).children,
    text('x'),
    { type: 'comment', value: `\0${index}` },
  ])
  for (const node of parseHtml(marked, new VFile()).children)
    if (node.type === 'comment' && node.value.startsWith('\0')) return Number(node.value.slice(1))
  return -1
}
