import type { SyntaxNode } from '@lezer/common'
import {
  change,
  demand,
  lineEnd,
  lineStart,
  replace,
  select,
  styler,
  type Replacement,
  type Doc,
} from '../edit'
import type { Styler } from '../state'
import { commonContainers, continuation, lineAt, linesIn } from '../structure/lines'
import { blockTree, fenceEnd, treeAround } from '../structure/tree'
import { changeLines, lineIn } from './spacing'

/** A run of backticks longer than any in `code`. */
export const backticksFor = (code: string, least: number): string =>
  '`'.repeat((code.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length + 1), least))

const removeFence = (doc: Doc, fence: SyntaxNode): Doc => {
  const { text } = doc
  const end = fenceEnd(fence)
  const opened = lineEnd(text, fence.from)
  const closed = end ? lineStart(text, end.from) - 1 : fence.to
  if (closed <= opened) return replace(doc, fence, '')
  const { start } = lineIn(text, opened + 1)
  return change(doc, [
    { from: fence.from, to: start, insert: '' },
    { from: closed, to: fence.to, insert: '' },
  ])
}

const addFence = (doc: Doc, language: string): Doc => {
  const { text } = doc
  const lines = linesIn(text, blockTree(text, doc.to), doc)
  const [top, bottom] = [lines[0]!, lines.at(-1)!]
  const caret = doc.from === doc.to
  const containers = commonContainers(lines).filter(
    ({ to, item }) => caret || to <= doc.from || !item,
  )
  const start = containers.at(-1)?.to ?? top.from
  const prefix = continuation(containers)
  const boxed = start === top.start && !!containers.at(-1)?.item?.box && containers.at(-1)!.first
  const isText = (from: number, to: number): boolean => !caret && text.slice(from, to).trim() !== ''
  const [cutsStart, cutsEnd] = [
    boxed || (isText(start, doc.from) && doc.from > top.start),
    isText(doc.to, bottom.to),
  ]
  const [from, to] = [
    cutsStart ? Math.max(caret ? 0 : doc.from, top.content) : start,
    cutsEnd ? doc.to : bottom.to,
  ]
  const ticks = backticksFor(text.slice(from, to), 3)
  const open = `${cutsStart ? `\n${prefix}` : ''}${ticks}${language}\n${prefix}`
  const close = `\n${prefix}${ticks}${cutsEnd ? `\n${prefix}` : ''}`
  const changes: Replacement[] = [{ from, to, insert: open + text.slice(from, to) + close }]
  // Only the line above can swallow a fence, and what that adds comes before the selection.
  const next = changeLines(select(doc, to), changes, { from: top.from, to: top.from })
  const shift = next.text.length - text.length - close.length
  const [selectedFrom, selectedTo] = [doc.from, doc.to].map(
    (at) => Math.max(from, Math.min(to, at)) + shift,
  )
  return select(next, selectedFrom!, selectedTo)
}

export const toggleFence = (doc: Doc, language?: string): Doc => {
  const { text } = doc
  const { leaf } = lineAt(text, treeAround(text, doc.from), doc.from)
  if (leaf?.name !== 'FencedCode' || doc.to > leaf.to + 1) return addFence(doc, language ?? '')
  const from = leaf.firstChild!.to
  const old = /^[ \t]*\S*/.exec(text.slice(from, lineEnd(text, from)))![0]
  if (!language || old.trim() === language) return removeFence(doc, leaf)
  return change(doc, [{ from, to: from + old.length, insert: language }])
}

export const codeBlock = /* @__PURE__ */ styler((doc) => toggleFence(doc))

/** Toggles a fence in this language, or gives the fence at the caret this language. */
export const fence = (language: string = ''): Styler => {
  demand(
    typeof language === 'string' && !/[`\r\n]/.test(language),
    'a fence language is one line of text without backticks',
  )
  return styler((doc) => toggleFence(doc, language.trim()))
}
