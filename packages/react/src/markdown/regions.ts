import type { SyntaxNode } from '@lezer/common'
import { blockTree, fenceEnd, inlineRange, verbatimSyntaxOf } from '@mdinput/core'
import { lineEnd, lineStart } from '@mdinput/text'
import type { Region } from '@mdinput/textarea'
import { classOfSyntax, FOOTNOTE, LABEL, PUNCTUATION, TITLE } from './classes'

const FIXED: Record<string, string> = {
  CodeBlock: 'token code keyword',
  CodeInfo: 'token code-language',
  CodeMark: PUNCTUATION,
  ContainerLine: 'token aside keyword',
  FootnoteMark: FOOTNOTE,
  HeaderMark: PUNCTUATION,
  HorizontalRule: 'token hr punctuation',
  LinkLabel: PUNCTUATION,
  LinkMark: PUNCTUATION,
  LinkReference: 'token url-reference url',
  LinkTitle: TITLE,
  ListMark: 'token list punctuation',
  QuoteMark: 'token blockquote punctuation',
  TableDelimiter: PUNCTUATION,
  TableHeader: 'token table-header bold',
  TaskMarker: 'token list punctuation',
}

/** The lines between the marks of a fence or of front matter. */
const codeIn = (text: string, node: SyntaxNode, quotes: number): Region[] => {
  const fenced = node.name === 'FencedCode'
  const info = node.firstChild?.nextSibling
  const named = info?.name === 'CodeInfo' ? text.slice(info.from, info.to) : ''
  const language = fenced ? named.split(/[\s:{,]/, 1)[0]! : 'yaml'
  const end = fenceEnd(node)
  const from = lineEnd(text, node.from) + 1
  const to = end ? lineStart(text, end.from) - 1 : node.to
  return from < to ? [{ kind: 'code', from, to, language, quotes, fenced }] : []
}

/** Where a row's cells stop being rendered, because the table has no more columns. */
const lastColumnEnd = (text: string, row: SyntaxNode): number => {
  const rule = row.parent!.getChild('TableDelimiter')!
  const columns = text.slice(rule.from, rule.to).split(/-+/).length - 1
  const bars = row.getChildren('TableDelimiter').filter(({ from }) => from > row.from)
  return bars[columns - 1]?.from ?? row.to
}

export const regionsIn = (text: string, from: number, to: number, upTo: number): Region[] => {
  const regions: Region[] = []
  let quotes = 0
  let rowEnd = 0
  blockTree(text, upTo).iterate({
    from,
    to,
    enter({ name, from, to, node }) {
      const className = name.includes('Heading')
        ? 'token title important'
        : name === 'Verbatim'
          ? classOfSyntax(verbatimSyntaxOf(text, node)!.syntax)
          : FIXED[name]
      if (className) regions.push({ kind: 'fixed', from, to, className })
      if (name === 'Quote') quotes++
      else if (name === 'TableHeader') rowEnd = to
      else if (name === 'TableRow') rowEnd = lastColumnEnd(text, node)
      else if (name === 'LinkLabel')
        regions.push({ kind: 'fixed', from: from + 1, to: to - 1, className: LABEL })
      else if (name === 'FencedCode' || name === 'FrontMatter')
        regions.push(...codeIn(text, node, quotes))
      else if (name === 'HTMLBlock') regions.push({ kind: 'html', from, to, quotes })
      else if (name !== 'TableCell' || from < rowEnd) {
        const content = inlineRange(node)
        if (content) regions.push({ kind: 'prose', ...content, quotes })
      }
    },
    leave({ name }) {
      if (name === 'Quote') quotes--
    },
  })
  return regions
}
