import { insert, insertBlock, tableMarkup, type Markers, type Styler } from '@mdinput/core'
import { fromHtml } from 'hast-util-from-html'
import { toMdast } from 'hast-util-to-mdast'
import type { Nodes, Root } from 'mdast'
import { gfmToMarkdown } from 'mdast-util-gfm'
import { toMarkdown } from 'mdast-util-to-markdown'
import { cellsOf } from './cells'
import { cleanHtml, isAllCode } from './clean-html'
import { keepTag, tidy } from './tidy-markdown'

/** With nothing but these, the clipboard's own plain text is the better copy: it needs no escapes. */
const isPlain = (node: Nodes): boolean =>
  ['root', 'paragraph', 'text', 'break'].includes(node.type) &&
  (!('children' in node) || node.children.every(isPlain))

/** Word processors part paragraphs with one line break, which Markdown would read as none. */
const asParagraphs = (text: string, html: string, { children }: Root): Styler | undefined => {
  const lines = text.split(/\r?\n/).filter((line) => line.trim())
  const isMarkdown = lines.some((line) => /^(\s|[-*+>] |\d+[.)] |[#|]|```|~~~|---|===)/.test(line))
  // A spreadsheet ends even one cell with a line break.
  if (lines.length === 1 && /<table/i.test(html)) return insert(lines.join(''))
  const parted = lines.length > 1 && lines.length === children.length && /<p[\s>]/i.test(html)
  return parted && !isMarkdown ? insert(lines.join('\n\n')) : undefined
}

/** `_` does not work inside a word. */
const hasEmphasisInWord = (node: Nodes): boolean =>
  'children' in node &&
  node.children.some((child, index, siblings) => {
    const [before, after] = [siblings[index - 1], siblings[index + 1]]
    const touches =
      (before?.type === 'text' && /[\p{L}\p{N}]$/u.test(before.value)) ||
      (after?.type === 'text' && /^[\p{L}\p{N}]/u.test(after.value))
    return (child.type === 'emphasis' && touches) || hasEmphasisInWord(child)
  })

const fromRichText = (html: string, text: string, markers: Markers): Styler | undefined => {
  const page = fromHtml(html)
  if (isAllCode(page)) return undefined
  const tree = toMdast(
    { type: 'root', children: cleanHtml(page) },
    { handlers: { sub: keepTag, sup: keepTag } },
  ) as Root
  tidy(tree)
  if (isPlain(tree)) return asParagraphs(text, html, tree)
  const markdown = toMarkdown(tree, {
    extensions: [gfmToMarkdown()],
    bullet: markers.bullet ?? '-',
    emphasis: hasEmphasisInWord(tree) ? '*' : (markers.emphasis ?? '_'),
    strong: markers.strong === '__' ? '_' : '*',
    rule: '-',
  }).trimEnd()
  const inline = tree.children.length === 1 && tree.children[0]?.type === 'paragraph'
  return inline
    ? insert(`${text.startsWith(' ') ? ' ' : ''}${markdown}${text.endsWith(' ') ? ' ' : ''}`)
    : insertBlock(markdown)
}

/** The Styler that pastes a clipboard as Markdown, or undefined if its plain text is the right paste. */
export const convert = (html: string, text: string, markers: Markers = {}): Styler | undefined => {
  try {
    if (html) return fromRichText(html, text, markers)
    const cells = cellsOf(text)
    return cells && insertBlock(tableMarkup(cells))
  } catch (error) {
    console.warn(
      'mdinput: the clipboard could not be converted, so it is pasted as plain text.',
      error,
    )
    return undefined
  }
}
