// Reads a document with micromark (through remark), which shares no code with the Stylers.
import remarkFrontmatter from 'remark-frontmatter'
import remarkGfm from 'remark-gfm'
import remarkMath from 'remark-math'
import remarkParse from 'remark-parse'
import { unified } from 'unified'

function blankLinesEnding(source, { start, end }) {
  const code = source.slice(start.offset, end.offset)
  return /^(?: {4}|\t)/.test(code) ? code.slice(code.trimEnd().length).split('\n').length - 1 : 0
}

const parser = unified().use([remarkParse, remarkGfm, remarkMath]).freeze()
// Given an opening line and no closing one, this plugin makes micromark miss every list.
const withMatter = parser().use(remarkFrontmatter).freeze()
const CONTAINERS = /^(root|list|listItem|blockquote|footnoteDefinition)$/

/**
 * Every visible character, with its line, its spans and its block; the blocks; and whether each
 * numbered list counts up by one or repeats one number.
 */
export function readBlocks(source) {
  const [chars, blocks] = [[], []]
  let inOrder = true
  let [references, items] = [0, 0]
  let line = 0
  const inline = (node, block, spans) => {
    line = node.position?.start.line ?? line
    const type = node.type.replace('Reference', '')
    if (type === 'footnote') references++
    const plain = node === block.node || /^(text|table|html)/.test(type)
    // A bare address is a link only by its look, so cutting one is the writer's own doing.
    const bare = type === 'link' && !/[[<]/.test(source[node.position?.start.offset] ?? '')
    const inner = plain || bare ? spans : [...spans, type + (node.url ?? node.identifier ?? '')]
    const shown = node.value ?? node.alt ?? (type === 'definition' ? node.url : '')
    for (const char of shown) {
      if (char === '\n') line++
      else if (/\S/.test(char)) chars.push({ char, line, block, spans: [...inner].sort().join() })
    }
    for (const child of node.children ?? []) inline(child, block, inner)
  }
  const walk = (node, path, parent) => {
    const { type, children, position } = node
    if (!CONTAINERS.test(type)) {
      const block = {
        node,
        type,
        level: node.depth,
        path,
        first: position.start.line,
        // micromark takes an indented blank line after indented code for a part of it. CommonMark does not.
        last: position.end.line - (type === 'code' ? blankLinesEnding(source, position) : 0),
      }
      blocks.push(block)
      // A task that has no text yet reads as a bullet with brackets.
      const emptyTask = parent.type === 'listItem' && children?.[0]?.value === '[ ]' && !children[1]
      return emptyTask || inline(node, block, [])
    }
    if (type === 'listItem') items++
    if (node.ordered) {
      const numbers = children.map((item) =>
        parseInt(source.substr(item.position.start.offset, 12)),
      )
      inOrder &&= [0, 1].some((step) =>
        numbers.every((n, index) => n === numbers[0] + index * step),
      )
    }
    const kind = type === 'listItem' ? (parent.ordered ? 'ordered' : 'bullet') : type
    const inner = /root|list$/.test(type)
      ? path
      : [...path, { kind, node, item: type === 'listItem' }]
    for (const child of children) walk(child, inner, node)
  }
  walk((/^---\n[^]*\n---$/m.test(source) ? withMatter : parser).parse(source), [])
  return { chars, blocks, inOrder, references, items }
}
