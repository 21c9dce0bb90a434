import { htmlParser } from '#html'
import type { Element, ElementContent, Root, RootContent } from 'hast'
import { h, s } from 'hastscript'
import type { ParsedNode, ParseHtml } from '../html/types'
import { runsOf, isVoid, type Tag, tagsIn } from '../parse/tags'
import { attachmentsOf } from '../shared/attachments'
import { checkDepth } from '../shared/limits'
import { copy, escapeHtml, isElement, joinTexts, text } from '../shared/tree'
import { type Found, type Raw, rewriteTags } from './rewrite-tags'
import type { TagRules } from './tag-rules'

/*
 * Only the blocks that hold HTML go through an HTML parser, and all that it decides is the nesting.
 * Each element goes in with a number, and what comes out under that number is made from the original.
 */

const ENDS_PARAGRAPH =
  /^(?:p|div|h[1-6r]|[uod]l|li|pre|table|blockquote|section|details|summary|aside|figure|nav)$/
/** A plugin's elements whose content a parser would not read as HTML. */
const OPAQUE = /^(?:svg|math|script|style|textarea|template|iframe)$/

type Block = { node: RootContent; found: Found[]; isMisnested: boolean }

/** Finds a block's raw HTML. On the way it joins texts, and gives properties their hast names. */
function survey(parent: Element, block: Block, inside: string, make = h): void {
  const { tagName } = parent
  if (tagName === 'a' ? inside.includes('a') : inside.includes('p') && ENDS_PARAGRAPH.test(tagName))
    block.isMisnested = true
  if (tagName === 'svg') make = s
  if (Object.keys(parent.properties).length > 0)
    parent.properties = make('x', parent.properties).properties
  const within = tagName === 'a' || tagName === 'p' ? inside + tagName : inside
  for (const child of parent.children)
    if (child.type === 'element') survey(child, block, within, make)
    else if (child.type === 'raw') block.found.push(toFound(child, parent))
  if (block.found.length === 0) joinTexts(parent)
}

const toFound = (raw: Raw, parent: Root | Element): Found => ({
  raw,
  parent,
  tags: tagsIn(raw, raw.inBlock ?? false),
})

function toHtml(node: RootContent, originals: Element[]): string {
  if (node.type === 'raw') return node.value
  if (node.type !== 'element') return node.type === 'text' ? escapeHtml(node.value) : ''
  const { tagName, children } = node
  const isOpaque = OPAQUE.test(tagName)
  const number = originals.push(isOpaque ? node : { ...node, children: [] }) - 1
  const inner = isOpaque ? '' : children.map((child) => toHtml(child, originals)).join('')
  return `<${tagName} n=${number}>${isVoid(tagName) ? '' : `${inner}</${tagName}>`}`
}

function fromParsed(parent: ParsedNode, originals: Element[], make = h): ElementContent[] {
  return Array.from(parent.childNodes ?? [], (node): ElementContent => {
    if (node.nodeName === '#text') return text(String(node.data ?? node.value))
    if (node.nodeName === '#comment') return { type: 'comment', value: String(node.data) }
    const [number, ...written] = node.attrs ?? node.attributes!
    const original = originals[Number(number?.value)]
    const name = original?.tagName ?? node.nodeName
    const own = name === 'svg' ? s : make
    const attributes = Object.fromEntries(written.map(({ name, value }) => [name.slice(1), value]))
    const { tagName, properties } = own(name, attributes)
    const children = original?.children.length
      ? original.children
      : fromParsed(node, originals, own)
    // The parser repeats an element, such as a <b> that goes on into the next paragraph.
    Object.assign(properties, copy(original?.properties))
    return { ...original, type: 'element', tagName, properties, children }
  })
}

function toBlock(node: RootContent, root: Root): Block {
  const block: Block = { node, found: [], isMisnested: false }
  if (node.type === 'element') survey(node, block, '')
  else if (node.type === 'raw') block.found.push(toFound(node, root))
  return block
}

const needsParser = ({ found, isMisnested }: Block): boolean => found.length > 0 || isMisnested

/** Turns the raw HTML of some blocks into elements and text. */
function resolve(blocks: Block[], rules: TagRules, parse: ParseHtml): RootContent[] {
  let first = 0
  const tagsOf = ({ found }: Block): Tag[] => found.flatMap(({ tags }) => tags)
  return runsOf(blocks.map(tagsOf)).flatMap((length) => {
    const run = blocks.slice(first, (first += length))
    if (!run.some(needsParser)) return run.map(({ node }) => node)
    const found = run.flatMap((block) => block.found)
    const originals: Element[] = []
    rewriteTags(found, rules, (original) => originals.push(original) - 1)
    // The first tag keeps a table's from deciding how the rest is read.
    const html = `<wbr>${run.map(({ node }) => toHtml(node, originals)).join('')}`
    const children = fromParsed(parse(html), originals).slice(1)
    checkDepth({ type: 'root', children })
    return children
  })
}

const isNote = (node: RootContent): node is Element =>
  isElement(node) && attachmentsOf(node).note !== undefined

/** Asynchronous only if there is HTML and the parser has to be loaded. */
export function resolveHtml(tree: Root, rules: TagRules): Root | Promise<Root> {
  const toBlocks = (nodes: RootContent[]) => nodes.map((node) => toBlock(node, tree))
  const body = toBlocks(tree.children.filter((node) => !isNote(node)))
  // Each footnote is parsed apart: a tag left open in one must not reach another.
  const notes = tree.children.filter(isNote).map((note) => [note, toBlocks(note.children)] as const)
  if (!body.some(needsParser) && !notes.some(([, blocks]) => blocks.some(needsParser))) return tree

  function withParser(parse: ParseHtml): Root {
    const resolved = notes.map(([note, blocks]) => ({
      ...note,
      children: resolve(blocks, rules, parse) as ElementContent[],
    }))
    return { ...tree, children: [...resolve(body, rules, parse), ...resolved] }
  }
  const parse = htmlParser()
  return typeof parse === 'function' ? withParser(parse) : parse.then(withParser)
}
