import { currentDialect, escapeRegExp, type InlineNode, inlineNodes, isText } from '@mdinput/core'
import type { DrawnInline } from '../syntax/drawn'

/** The start of a tag, an entity, an escape, a footnote, a reference's label or an image. */
export const HALF_WRITTEN =
  /(?:<(?:!--(?![^]*-->)[^]*|!-?|\/|\/?[a-z][^\s<>]*(?:\s[\w-]*|\s+[\w-]+=[^<>]*)?)?|&#?\w*|\\|\[\^[^\s\]]*|(?<=\])\[[^\]]*|(?<![^\s[])!)$/i

const PAIRED_TAG = /^<(\/?)(a|[bisu]|em|strong|del|ins|code|kbd|su[bp]|span)(?:\s[^]*[^/])?>$/
const WORD = /[a-z\d]/i

/** How much of the end is searched for something half written. */
const TAIL = 500

/** A marker that awaits its partner, which is `end`. */
type Open = { at: number; sign: string; end: string }

/** The source with all that the parser has understood blanked out: the rest is still open. */
const leftOver = (source: string, nodes: InlineNode[]): string =>
  nodes.reduce(
    (text, node) =>
      isText(node) || node.name === 'Escape'
        ? text
        : (text + source.slice(text.length, node.from)).padEnd(node.to, 'x'),
    '',
  )

/** Not the `*` of `2*3` or `*.js`, nor the `~` of `~5 min`. */
const meansToOpen = (sign: string, before: string, after: string): boolean =>
  sign.length > 1 || (sign !== '~' && /^[\p{L}\p{N}[`"“]/u.test(after) && !WORD.test(before))

/** The marks and tags that are open at the end. */
function openMarks(source: string, text: string, nodes: InlineNode[]): Open[] {
  const [marks, tags]: [Open[], Open[]] = [[], []]
  for (const { name, from: at, to, opens, syntax } of nodes) {
    const sign = source.slice(at, to)
    if (opens && meansToOpen(sign, source.charAt(at - 1), text.slice(to, to + 2)))
      marks.push({ at, sign, end: syntax?.close ?? sign })
    const [, slash, tag] = (name === 'HTMLTag' && PAIRED_TAG.exec(sign)) || []
    if (slash) tags.pop()
    else if (tag) tags.push({ at, sign, end: `</${tag}>` })
  }
  return [...marks, ...tags]
}

/** `text` without the beginning of any of these markers at its end. */
function withoutHalfOf(markers: string[], text: string): string {
  const halves = markers.flatMap((marker) =>
    Array.from(marker, (_, size) => marker.slice(0, size + 1)),
  )
  const longest = Math.max(0, ...halves.map((half) => (text.endsWith(half) ? half.length : 0)))
  return text.slice(0, text.length - longest)
}

/** A block's words, with their open spans closed and without what is half written. `whole` has the definitions. */
export function closeSpans(source: string, whole: string): string {
  const nodes = inlineNodes(
    source.replace(/\n[ \t>]+/g, (all) => '\n'.padEnd(all.length)),
    whole,
  )
  const understood = leftOver(source, nodes)
  const text = understood + source.slice(understood.length)
  const syntaxes = currentDialect().inline as DrawnInline[]
  const byPattern = syntaxes
    .filter(({ pattern, close }) => pattern && close)
    .sort((a, b) => b.close!.length - a.close!.length)
  const openers = byPattern.map(({ opener, open }) => `(${opener?.source ?? escapeRegExp(open!)})|`)
  const open: Open[] = []
  let end = text.trimEnd().length
  /** Where the code or formula begins that the text ends in. */
  let literal = Infinity

  for (const found of text.matchAll(
    new RegExp(`${openers.join('')}\\\\[^]|\`+|!?\\[|\\]\\(?`, 'gi'),
  )) {
    const { 0: sign, index: at } = found
    const [before, after] = [text.charAt(at - 1), text.slice(at + sign.length)]
    const syntax = byPattern[found.findIndex((group, index) => index && group) - 1]
    if (syntax || sign[0] === '`') {
      const opens = syntax?.opens ? syntax.opens(after) : true
      if (opens === false) continue
      if (opens) open.push({ at, sign, end: syntax?.close ?? sign })
      if (syntax?.role === 'mark') continue
      end = opens
        ? Math.max(
            at + sign.length,
            withoutHalfOf([open.at(-1)!.end, syntax?.isCode ? '\\' : ''], text.trimEnd()).length,
          )
        : at
      literal = at
      break
    }
    if (sign === '[' || sign === '![') {
      // Not an index, a second label, a footnote or a citation.
      const isLink = !WORD.test(before) && before !== ']' && !/^(?:\^|\d+(?:\]|$))/.test(after)
      open.push({ at, sign, end: isLink ? ']()' : '' })
    } else if (sign[0] === ']') {
      const link = open.findLastIndex((each) => each.sign === '[' || each.sign === '![')
      if (link < 0) continue
      if (sign === '](' && !after.includes(')')) open[link]!.end = ']()'
      else if (!open[link]!.end || !/^(?:\[[^\]]*)?$/.test(after)) open.length = link
      if (open.length <= link) continue
      end = at
      break
    }
  }

  // Half a picture is nothing.
  end = Math.min(end, open.find(({ sign }) => sign === '![')?.at ?? end)
  if (literal === Infinity) {
    const from = Math.max(0, end - TAIL)
    // A space has ended whatever was before it.
    let tail = text
      .slice(from, end === text.trimEnd().length ? undefined : end)
      .replace(HALF_WRITTEN, '')
    for (const { partial } of syntaxes) if (partial) tail = tail.replace(partial, '')
    const markers = syntaxes.flatMap(({ open = '', close = '', pattern }) =>
      pattern ? [open.slice(0, -1)] : [open, close],
    )
    end = from + withoutHalfOf(markers, tail).replace(/[*_~\s]+$/, '').length
  }
  let ends = ''
  for (const { at, sign, end: closer } of [
    ...open,
    ...openMarks(source, text, nodes).filter(({ at }) => at < literal),
  ].sort((a, b) => b.at - a.at))
    if (text.slice(at + sign.length, end).trim()) ends += closer
    else end = Math.min(end, at)
  return ends || end < text.trimEnd().length
    ? source
        .slice(0, end)
        .replace(/\n[ \t>]*$/, '')
        .trimEnd() + ends
    : source
}
