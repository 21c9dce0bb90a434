import type { SyntaxNode } from '@lezer/common'
import { joinSelection, currentMemory, withCaret } from '@mdinput/text'
import type { Range, StyleState, TextState, ActiveFormats, Format } from '@mdinput/text'
import { tokensIn } from './leaves'
import type { InlineSyntax, Syntax } from '../syntax/definition'
import { containersAround, verbatimSyntaxOf } from './containers'
import { currentDialect } from './memory'
import {
  CODE,
  ATOM,
  formatOf,
  IMAGE,
  LINK,
  pairsAround,
  sharedFormats,
  tokenize,
  type Token,
} from './tokens'
import { blockTree, headingLevel, isCode, pathAt } from './tree'

/** In the order of their bits. */
const INLINE = ['bold', 'italic', 'strikethrough', 'underline', 'code', 'link', 'image'] as const

export type Context = {
  /** 0 outside a heading. */
  headingLevel: number
  /** Null outside a fence, and '' in one that names no language. */
  fenceLanguage: string | null
  /** In code, a formula or front matter, where inline formats do not apply. */
  inCode: boolean
  /** The same, less spans. */
  inCodeBlock: boolean
  inLink: boolean
  /** In a literal syntax, whether or not that is code. */
  inAtom: boolean
}

type Reading = { formats: Format[]; context: Context }

/** This runs on every key, so only this much is read each side of the caret in a long paragraph. */
const REACH = 600

const blocksAt = (text: string, at: number): SyntaxNode[] => {
  at += /^[ \t>]*/.exec(text.slice(at, at + 80))![0].length
  return pathAt(blockTree(text, at), at, (text[at] ?? '\n') === '\n' ? -1 : 1)
}

const listFormat = (text: string, item: SyntaxNode): Format => {
  const { from, to } = item.firstChild!
  if (/^[ \t]+\[[ x]\](\s|$)/i.test(text.slice(to, to + 9))) return 'taskList'
  return to - from > 1 ? 'orderedList' : 'bulletList'
}

const blockFormats = (text: string, path: SyntaxNode[]): Format[] => {
  const item = path.findLast((node) => node.name === 'ListItem')
  return path.flatMap((node): Format | Format[] => {
    const level = headingLevel(node)
    if (level) return ['heading', `heading${level}` as Format]
    if (node === item) return listFormat(text, item)
    if (node.name.includes('Code') && isCode(node)) return 'codeBlock'
    return node.name === 'Quote' ? 'quote' : node.name === 'Table' ? 'table' : []
  })
}

const formatsAround = (tokens: Token[], range: Range): number =>
  pairsAround(tokens, range).reduce((formats, pair) => formats | pair.format, 0)

/** The formats of an empty pair at the caret, which a parser only sees once it holds a letter. */
export const emptyPairFormats = (text: string, at: number): number => {
  const own = currentDialect().inline.filter(({ pattern }) => !pattern)
  const opens = ['*', '_', '~', '`', '<u>', ...own.map(({ open }) => open!)]
  const closes = ['*', '_', '~', '`', '</u>', ...own.map(({ close }) => close!)]
  let [left, right] = ['', '']
  for (
    let mark;
    left.length < 16 && (mark = opens.find((each) => text.endsWith(each, at - left.length)));
  )
    left = mark + left
  for (
    let mark;
    left &&
    right.length < 16 &&
    (mark = closes.find((each) => text.startsWith(each, at + right.length)));
  )
    right += mark
  if (!right) return 0
  const tokens = tokenize(`${left}x${right}`, 0, text)
  return tokens.find((token) => token.text === 'x')?.formats ?? 0
}

const read = (text: string, from: number, to: number): Reading => {
  const range = { from, to }
  let path = blocksAt(text, from)
  // A selection of whole lines ends on the next one, which is no part of it.
  const endPath = to > from ? blocksAt(text, to - 1) : path
  const pair = from === to ? emptyPairFormats(text, from) : 0
  // Alone on its line, an empty pair of tildes parses as a fence.
  if (pair) path = path.filter((node) => !(isCode(node) && from - node.from === 2))
  const block = path.find(isCode)
  const inBlock = !!block && to <= block.to + 1
  let formats = 0
  let inSpan = false
  let around = 0
  let atom: InlineSyntax | undefined
  const own: (Syntax | undefined)[] = []
  if (!inBlock) {
    const long = to - from > 4 * REACH
    const tokens = long
      ? [from, to - REACH].flatMap((at) => tokensIn(text, { from: at, to: at + REACH }, REACH))
      : tokensIn(text, range, REACH)
    around = formatsAround(tokens, range)
    for (const { format, open, close, syntax } of pairsAround(tokens, range)) {
      if (syntax?.pattern) own.push(syntax)
      if (format & ATOM) atom = syntax
      if (format & CODE && (from > open.from || to < close.to)) inSpan = true
    }
    const inMarker = tokens.some((token) => token.pair && token.from < from && from < token.to)
    formats = (sharedFormats(tokens, range) ?? around) | (around & (CODE | ATOM | LINK | IMAGE))
    if (from === to) formats = around | (inMarker ? 0 : pair)
  }
  inSpan ||= !!(from === to && formats & CODE)
  const inCode = inBlock || (inSpan && (!atom || !!atom.isCode))
  if (formats & ATOM) formats &= ~CODE
  const dialect = currentDialect()
  own.push(...dialect.inline.filter((each) => !each.pattern && formats & formatOf(each)))
  if (inBlock && block.name === 'Verbatim') own.push(verbatimSyntaxOf(text, block)?.syntax)
  if (dialect.blocks.some(({ showsActive }) => showsActive))
    own.push(...containersAround(text, range).map(({ syntax }) => syntax))
  const fence = inBlock && block.name === 'FencedCode' ? block : undefined
  const info = fence?.firstChild!.nextSibling
  const endFormats = blockFormats(text, endPath)
  return {
    formats: [
      ...INLINE.filter((_, bit) => formats & (1 << bit)),
      ...blockFormats(text, path).filter((format) => endFormats.includes(format)),
      ...own.flatMap((syntax) => (syntax?.showsActive ? (syntax.name as Format) : [])),
    ],
    context: {
      headingLevel: Math.max(0, ...path.map(headingLevel)),
      fenceLanguage: !fence
        ? null
        : info?.name === 'CodeInfo'
          ? /\S*/.exec(text.slice(info.from, info.to))![0]
          : '',
      inCode,
      inCodeBlock: inBlock,
      inAtom: inSpan && !!atom,
      inLink: !!(around & (LINK | IMAGE)),
    },
  }
}

const nothingRead = (): { last?: Range & Reading & { text: string } } => ({})

const readingAt = ({ value, selectionStart, selectionEnd }: TextState): Reading => {
  const [from, to] = [selectionStart, selectionEnd]
    .map((at) => Math.max(0, Math.min(value.length, at)))
    .sort((a, b) => a - b) as [number, number]
  const known = currentMemory().slot(nothingRead)
  const { last } = known
  if (last?.from === from && last.to === to && last.text === value) return last
  known.last = { text: value, from, to, ...withCaret(from, () => read(value, from, to)) }
  return known.last
}

export const formatsAt = (text: TextState): Set<Format> & ActiveFormats =>
  new Set(readingAt(text).formats)

export const contextAt = (text: TextState): Context => ({ ...readingAt(text).context })

/** The formats that hold at the caret, or on all of the selection. */
export const activeFormats = (state: StyleState): Set<Format> & ActiveFormats =>
  formatsAt(joinSelection(state))
