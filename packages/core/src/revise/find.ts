import {
  change,
  currentMemory,
  findMatches,
  lastWhere,
  replace,
  select,
  styler,
} from '@mdinput/text'
import type { Doc, FindOptions, Range, Styler } from '@mdinput/text'
import { inlineRange } from '../structure/leaves'
import { tokenize } from '../structure/tokens'
import { blockTree, isCode } from '../structure/tree'
import { revise } from './replace'

/** A text without its hidden markup. Each run of it starts at `shown` there, and at `source` in the Markdown. */
type Shown = { text: string; runs: { shown: number; source: number }[] }

const MARKUP = /[*_~`[\]<\\$=|\p{S}]/u

const hiddenIn = (text: string): Range[] => {
  const hidden: Range[] = []
  blockTree(text).iterate({
    enter({ name, node, from, to }) {
      if (name === 'HTMLBlock')
        for (const { 0: tag, index } of text.slice(from, to).matchAll(/<\/?[a-z][^<>]*>/gi))
          hidden.push({ from: from + index, to: from + index + tag.length })
      const content = inlineRange(node)
      if (!content) return !isCode(node)
      const source = text.slice(content.from, content.to)
      for (const token of /[!-+/:-@[-`{-~]/.test(source)
        ? tokenize(source, content.from, text)
        : []) {
        if (token.pair || /^<img\b/i.test(token.text)) hidden.push(token)
        else if (token.kind === 'sign' && token.text[0] === '\\')
          hidden.push({ from: token.from, to: token.from + 1 })
      }
      return false
    },
  })
  return hidden
}

const nothingShown = (): { source?: string; shown?: Shown } => ({})

const shownOf = (source: string): Shown => {
  const known = currentMemory().slot(nothingShown)
  if (known.source === source) return known.shown!
  const shown: Shown = { text: '', runs: [] }
  let done = 0
  for (const { from, to } of [...hiddenIn(source), { from: source.length, to: source.length }]) {
    if (from > done) shown.runs.push({ shown: shown.text.length, source: done })
    shown.text += source.slice(done, from)
    done = to
  }
  return Object.assign(known, { source, shown }).shown
}

/** Where `query` stands in the text as the writer sees it. A match may run across markers, and is never in one. */
export const findVisible = (source: string, query: string, options?: FindOptions): Range[] => {
  if (!query) return []
  const { text, runs } = shownOf(source)
  const inSource = (at: number): number => {
    const run = runs[lastWhere(runs.length, (index) => runs[index]!.shown <= at)]!
    return run.source + at - run.shown
  }
  return findMatches(text, query, options).map(({ from, to }) => ({
    from: inSource(from),
    to: inSource(to - 1) + 1,
  }))
}

/** Replaces matches, which are in order, as typing over each would. The selection stays on its text. */
export const replaceVisibleMatches = (matches: readonly Range[], replacement: string): Styler =>
  styler((doc, options) => {
    const isWord = /^[\p{L}\p{N}](?:[^|]*[\p{L}\p{N}])?$/u.test(replacement)
    // Most matches have no markup near them, and thousands of those are replaced in one pass.
    const isPlain = ({ from, to }: Range): boolean =>
      !replacement.includes('|') &&
      !MARKUP.test(
        isWord ? doc.text.slice(from, to) : doc.text.slice(Math.max(0, from - 2), to + 2),
      )
    const insert = replacement
    let next = change(
      doc,
      matches.filter(isPlain).map(({ from, to }) => ({ from, to, insert })),
    )
    let shift = next.text.length - doc.text.length
    for (const match of matches.toReversed()) {
      if (isPlain(match)) {
        shift -= insert.length - (match.to - match.from)
        continue
      }
      const own = select(next, match.from + shift, match.to + shift)
      const { text }: Doc = revise(own, insert, options) ?? replace(own, own, insert)
      const moved = (at: number): number =>
        at <= own.from ? at : Math.max(own.from, at + text.length - own.text.length)
      next = { text, from: moved(next.from), to: moved(next.to) }
    }
    return next
  })
