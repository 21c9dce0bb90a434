import {
  itemsAfter,
  numbered,
  numbering,
  numberOf,
  renumber,
  respell,
  stepOf,
} from '../blocks/items'
import { lineIn } from '../blocks/spacing'
import { change, lineEnd, lineStart, replace, select, styler, type Doc } from '../edit'
import { sourceOf } from '../inline/pieces'
import type { StyleOptions, Styler } from '../state'
import { tokensIn } from '../structure/leaves'
import { continuation, lineAt, type Container, type Line } from '../structure/lines'
import { IMAGE, pairsAround } from '../structure/tokens'
import { fenceEnd, isCode, treeAround } from '../structure/tree'
import { indentUnit } from './indent'
import { unnest } from './nesting'

type Step = (doc: Doc, line: Line, options: StyleOptions) => Doc | undefined

const keepIndent: Step = (doc, { leaf, start, to, containers }, options) => {
  if (!leaf || !isCode(leaf) || (fenceEnd(leaf)?.from ?? Infinity) < doc.from) return
  if (leaf.name === 'CodeBlock' && !containers.length) return
  const [before, after] = [doc.text.slice(start, doc.from), doc.text.slice(doc.from, to)]
  const lineBreak = `\n${continuation(containers)}${/^[ \t]*/.exec(before)![0]}`
  const bracket = '([{'.indexOf(before.trimEnd().at(-1) ?? ' ')
  if (bracket < 0) return replace(doc, doc, lineBreak)
  return replace(
    doc,
    doc,
    lineBreak + indentUnit(options),
    '',
    after[0] === ')]}'[bracket] ? lineBreak : '',
  )
}

/** An empty item moves out one level; at the top, it ends its list, as an empty line ends a quote. */
const leaveContainer: Step = (doc, line) => {
  const { text } = doc
  const inner = line.containers.at(-1)
  const isEmpty = !text.slice(line.start + (inner?.item?.box.length ?? 0), line.to).trim()
  if (!inner || !isEmpty || (inner.item && !inner.first)) return
  if (inner.item && line.containers.at(-2)?.item) return unnest(doc)
  const outer = line.containers.slice(0, -1)
  const gap = continuation(outer).trimEnd()
  const hasText = (at: number): boolean =>
    at >= 0 &&
    at <= text.length &&
    text.slice(lineStart(text, at), lineEnd(text, at)).trimEnd().length > gap.length
  if (inner.item) {
    const tree = treeAround(text, doc.from)
    const { node } = lineAt(text, tree, doc.from).containers.at(-1)!
    doc = change(
      doc,
      respell(
        text,
        tree,
        numbering(text, itemsAfter(node), numberOf(text, node), stepOf(text, node)),
      ),
    )
  }
  const above = hasText(line.from - 1) && !outer.some(({ first }) => first) ? `${gap}\n` : ''
  return replace(
    doc,
    line,
    above + text.slice(line.from, inner.from),
    '',
    hasText(line.to + 1) ? `\n${gap}` : '',
  )
}

/** Breaks the line, closing the inline formats that are open and opening them again after it. */
const breakLine = (doc: Doc, line: Line, prefix: string): Doc => {
  const { text } = doc
  const tokens = tokensIn(text, doc, 600)
  let at = doc.from
  const cut = tokens.find(
    ({ kind, from, to }) => kind !== 'text' && from < at && at < to && to <= line.to,
  )
  if (cut) at = cut.kind === 'open' ? cut.from : cut.to
  const spaceBefore = (): number =>
    Math.max(line.content, line.from + text.slice(line.from, at).trimEnd().length)
  const spaceAfter = (): number => line.to - text.slice(at, line.to).trimStart().length
  const open = pairsAround(tokens, { from: at, to: at })
    .reverse()
    .filter((pair) => {
      // At the edge of a span, the break goes outside it.
      if (spaceAfter() >= pair.close.from || pair.format === IMAGE) at = pair.close.to
      else if (spaceBefore() <= pair.open.to) at = pair.open.from
      else return pair.open.text
    })
  if (at < line.content || at > line.to) return replace(doc, doc, `\n${prefix}`)
  const closers = sourceOf(open.map((pair) => pair.close))
  const openers = sourceOf(open.reverse().map((pair) => pair.open))
  return replace(
    doc,
    { from: closers ? spaceBefore() : at, to: spaceAfter() },
    `${closers}\n${prefix}${openers}`,
  )
}

/** A lazy line lacks its prefix, so it takes that of its paragraph's first line. */
const containersOf = (text: string, line: Line): Container[] =>
  (line.lazy && line.leaf ? lineIn(text, line.leaf.from) : line).containers

const continueContainer: Step = (doc, line) => {
  const { text } = doc
  const containers = containersOf(text, line)
  const inner = containers.at(-1)
  if (!inner || (line.blank && inner.item && !inner.first)) return
  if (!inner.item) return breakLine(doc, line, continuation(containers))
  const { lead, marker, box } = inner.item
  // Only numbers depend on the rest of the list, which may be long.
  const node =
    /\d/.test(marker) &&
    lineAt(text, treeAround(text, doc.from), inner.node.from).containers[containers.length - 1]
      ?.node
  const step = node ? stepOf(text, node) : 0
  const prefix =
    continuation(containers.slice(0, -1)) +
    lead +
    numbered(marker, parseInt(marker) + step).replace(/\S$/, '$& ')
  const fresh = box && '[ ] '
  // Before its text, the item moves down with its tick or heading marks.
  const next =
    inner.first && doc.from <= line.content
      ? replace(
          doc,
          { from: line.start, to: line.content },
          `${fresh}\n${prefix}${text.slice(line.start, line.content)}`,
        )
      : breakLine(doc, line, prefix + fresh)
  return step ? renumber(next, next.from, step, containers.length - 1) : next
}

const continueLine: Step = (doc, line) => {
  const containers = containersOf(doc.text, line)
  if (containers.length) return replace(doc, doc, `\n${continuation(containers)}`)
}

const lineBreak = (...steps: Step[]): Styler =>
  styler((given, options) => {
    const doc = given.from < given.to ? replace(given, given, '') : given
    const line = lineIn(doc.text, doc.from)
    const inner = line.containers.at(-1)
    // "1984." on its own parses as an empty item, but is text until a space follows.
    if (inner?.item && !/\s/.test(inner.item.marker) && line.blank && !inner.node.prevSibling)
      return
    // Before or inside the markers, a line break is only that.
    if (doc.from < line.start && doc.text.slice(doc.from, line.start).trim()) return
    if (doc.from < line.start && !line.blank) return
    const caret = select(doc, Math.max(doc.from, line.start))
    // An item that only became empty by losing the selection was not meant to end.
    const apt = doc === given ? steps : steps.filter((step) => step !== leaveContainer)
    return apt.reduce<Doc | undefined>(
      (next, step) => next ?? step(caret, line, options),
      undefined,
    )
  })

export const enter = /* @__PURE__ */ lineBreak(keepIndent, leaveContainer, continueContainer)

/** Shift+Enter: a new line of the same item or quote. */
export const softBreak = /* @__PURE__ */ lineBreak(keepIndent, continueLine)
