import type { Parent } from 'mdast'

/** Whether the parser, with its plugins, reads this sample as more than text. */
export type Understands = (sample: string) => boolean

/** The start of a tag, an entity, an escape, a footnote, a reference's label or an embed. */
export const HALF_WRITTEN =
  /(?:<(?:!--[^]*|[!/]|\/?[a-z][^\s<>]*(?:\s[\w-]*|\s+[\w-]+=[^<>]*)?)?|&#?\w*|\\|\[\^[^\s\]]*|(?<=\])\[[^\]]*|\{(?:%[^{}]*)?|(?<=\s)!)$/i

const SIGNS = /\\[^]|`+|\*+|_+|~~|\$\$?|!?\[|\]\(?/g
const FORMULA_ENDS: Record<string, string> = { $: '$', $$: '$$', '\\(': '\\)', '\\[': '\\]' }
const PAIRED_TAG = /^<(\/?)(a|[bisu]|em|strong|del|ins|code|kbd|su[bp]|span)(?:\s[^]*[^/])?>$/
const WORD = /[a-z\d]/i

type Open = { at: number; sign: string; end: string }

/** The block's source with all that the parser has understood blanked out: the rest is still open. */
function leftOver(source: string, block: Parent): string {
  let text = ' '.repeat(block.children[0]?.position?.start.offset ?? block.position!.start.offset!)
  for (const { type, position } of block.children)
    if (type !== 'text' && position)
      text = (text + source.slice(text.length, position.start.offset)).padEnd(
        position.end.offset!,
        'x',
      )
  return text + source.slice(text.length)
}

function openTags({ children }: Parent): Open[] {
  const open: Open[] = []
  for (const node of children) {
    const [, slash, name] = (node.type === 'html' && PAIRED_TAG.exec(node.value)) || []
    if (slash) open.pop()
    else if (name) open.push({ at: node.position!.start.offset!, sign: '<', end: `</${name}>` })
  }
  return open
}

/** Not the `*` of `2*3` or `*.js`, nor the `_` of a name. */
const opensEmphasis = (sign: string, before: string, after: string): boolean =>
  /^\S/.test(after) &&
  (sign.length > 1 || /^[\p{L}\p{N}[`"“]/u.test(after)) &&
  (!WORD.test(before) || (sign.length > 1 && sign[0] !== '_'))

/** Not a price, nor a variable in a sentence. */
const opensFormula = (sign: string, after: string): boolean =>
  sign !== '$' || !/^[\s\d]|\$|(?<![\\{a-z])[a-z]{3,} [a-z]{3,}/i.test(after)

/** `source`, which ends in `block`, with its open spans closed and without what is half written. */
export function closeSpans(source: string, block: Parent, understands: Understands): string {
  const text = leftOver(source, block).trimEnd()
  const open: Open[] = []
  let end = text.length
  let isVerbatim = false

  for (const { 0: sign, index: at } of text.matchAll(SIGNS)) {
    const [before, after] = [text[at - 1] ?? '', text.slice(at + sign.length)]
    const formulaEnd = FORMULA_ENDS[sign]
    if (sign[0] === '`' || (formulaEnd && understands(`${sign}x${formulaEnd}`))) {
      if (formulaEnd && !opensFormula(sign, after)) continue
      open.push({ at, sign, end: formulaEnd ?? sign })
      end -= (formulaEnd ? /[$\\]*$/ : /`*$/).exec(after.slice(-20))![0].length
      isVerbatim = true
      break
    }
    if (sign.endsWith('[') && sign !== '\\[') {
      const isLink = !WORD.test(before) && before !== ']' && !after.startsWith('^')
      open.push({ at, sign, end: isLink ? ']()' : '' })
    } else if (sign[0] === ']') {
      const link = open.findLastIndex((each) => each.sign.endsWith('['))
      if (link < 0) continue
      if (sign === '](' && !after.includes(')')) open[link]!.end = ']()'
      else if (after || !open[link]!.end) open.length = link
      if (open.length <= link) continue
      end = at
      break
    } else if (/^[*_~]/.test(sign) && opensEmphasis(sign, before, after))
      open.push({ at, sign, end: sign })
  }

  // Half a picture is nothing.
  end = Math.min(end, open.find(({ sign }) => sign === '![')?.at ?? end)
  const from = Math.max(0, end - 500)
  if (!isVerbatim)
    end =
      from +
      text
        .slice(from, end)
        .replace(HALF_WRITTEN, '')
        .replace(/[*_~\s]+$/, '').length
  const spans = [...open, ...openTags(block)].sort((a, b) => b.at - a.at)
  let ends = ''
  for (const { at, sign, end: closer } of spans)
    if (text.slice(at + sign.length, end).trim()) ends += closer
    else end = Math.min(end, at)
  return ends || end < text.length ? source.slice(0, end).trimEnd() + ends : source
}
