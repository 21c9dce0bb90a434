import type { SyntaxNode, Tree } from '@lezer/common'
import { lineEnd, Memory } from '@mdinput/text'
import { spanFor } from '../inline/code'
import { escapePoint, lineAt, linesIn, type Line } from '../structure/lines'
import { currentDialect } from '../structure/memory'
import { blockTree, fenceEnd, isCode } from '../structure/tree'

/** Text on its way in. Only if it is known to be `markdown` may its markers be left out or changed. */
export type Fragment = { text: string; markdown: boolean; tree: Tree }

export const readFragment = (text: string, markdown: boolean): Fragment => ({
  text,
  markdown,
  // A memory of its own, or the field would have to parse all of its text again.
  tree: new Memory(currentDialect()).withParseCache(() => blockTree(text)),
})

export const withoutBlankEdges = (text: string): string =>
  text.slice(0, lineEnd(text, text.trimEnd().length)).replace(/^\s*\n/, '')

export const blocksOf = ({ tree }: Fragment): SyntaxNode[] => {
  const blocks: SyntaxNode[] = []
  for (let node = tree.topNode.firstChild; node; node = node.nextSibling) blocks.push(node)
  return blocks
}

/** Indentation in plain text is seldom meant as a code block. */
export const isText = ({ markdown }: Fragment, block?: SyntaxNode | null): boolean =>
  !block || block.name === 'Paragraph' || (!markdown && block.name === 'CodeBlock')

/** What a line says once it cannot be a block: list markers stay, as they are seen. */
const flatLine = ({ text, tree }: Fragment, line: Line, lone: boolean): string => {
  const { leaf, from, to, start, content, containers } = line
  const body = text.slice(content, to).trim()
  if (!leaf || !body) return ''
  if (isCode(leaf)) {
    const isMark = tree.resolve(to, -1).name === 'CodeMark' || from <= leaf.from
    if (isMark && leaf.name !== 'CodeBlock') return ''
    return leaf.name === 'Verbatim' && text[leaf.from] === '$'
      ? `$${body}$`
      : spanFor(body).join('')
  }
  if (leaf.name === 'Table')
    return /^[-:| ]+$/.test(body) ? '' : body.replace(/^\| *| *\|$/g, '').replace(/ +/g, ' ')
  const inner = containers.at(-1)
  const shown = inner?.first && inner.kind !== 'quote' && !lone
  const marker = shown ? text.slice(inner.from, start).trimStart() + inner.task : ''
  return marker + (to < leaf.to ? body.replace(/(?<!\\)((?:\\\\)*)\\$/, '$1').trimEnd() : body)
}

/** The fragment's lines, for a place that holds no blocks. */
export const flatLines = (fragment: Fragment): string[] => {
  const { text, tree, markdown } = fragment
  if (!markdown)
    return text
      .split('\n')
      .map((line) => line.trim())
      .filter(Boolean)
  const lines = linesIn(text, tree, { from: 0, to: text.length })
  return lines.map((line) => flatLine(fragment, line, !lines[1])).filter(Boolean)
}

/** Within a line, the backslash that kept a text from beginning a block has no work to do. */
export const withoutBlockEscape = (text: string): string => {
  const bare = text.replace(/^(\d*)\\(?=[-+#>.)=:])/, '$1')
  return escapePoint(bare) === undefined ? text : bare
}

/** The words of Markdown that is one line of one block, as a copy from within a heading or item is. */
export const loneWords = (fragment: Fragment): string | undefined => {
  const { text, tree, markdown } = fragment
  const { leaf, containers } = lineAt(text, tree, 0)
  const lines = leaf?.name === 'FencedCode' ? 3 : 1
  const lone =
    markdown &&
    /^(ATX|Paragraph|Task|Fenced)/.test(leaf?.name ?? '') &&
    text.split('\n', 4).length === lines &&
    containers[0]?.kind !== 'footnote'
  return lone ? flatLines(fragment)[0] : undefined
}

const HTML_ENDS: [opening: RegExp, closer: string][] = [
  [/^<!--/, '-->'],
  [/^<\?/, '?>'],
  [/^<!\[CDATA\[/, ']]>'],
  [/^<![a-z]/i, '>'],
  [/^<(script|pre|style|textarea)(?![^\s>])/i, '</$1>'],
]

/** What ends a block of HTML that a blank line does not end. */
export const htmlCloser = (html: string): string | undefined => {
  const [opening, closer] = HTML_ENDS.find(([opening]) => opening.test(html)) ?? []
  return opening?.exec(html)![0].replace(opening, closer!)
}

/** The text, with the marks that its last block lacks. Without them it would swallow what follows. */
export const closed = ({ text, tree }: Fragment): string => {
  const last = tree.topNode.lastChild
  if (!last) return text
  const source = text.slice(last.from)
  if (/Fenced|Verbatim/.test(last.name))
    return fenceEnd(last) ? text : `${text}\n${text.slice(last.from, last.firstChild!.to)}`
  const closer = htmlCloser(source)
  return closer && !source.toLowerCase().includes(closer.toLowerCase())
    ? `${text}\n${closer}`
    : text
}
