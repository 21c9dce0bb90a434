import { change, demand, replace, select, styler } from '@mdinput/text'
import type { Doc, Edit, Styler } from '@mdinput/text'
import { contextAt } from '../structure/context'
import { leavesIn, tokensIn } from '../structure/leaves'
import { CODE, IMAGE, LINK, pairsAround, type Pair, type Token } from '../structure/tokens'
import { hrefOf } from '../parser/addresses'
import { isAddress } from './pieces'
import { pastPrefix, tidy, wordAround } from './target'

const PLACEHOLDER = 'url'

export const isBalanced = (text: string, open: string, close: string): boolean => {
  let depth = 0
  if (!text.includes(open)) return !text.includes(close)
  for (const char of text) if ((depth += +(char === open) - +(char === close)) < 0) return false
  return !depth
}

export const destination = (url: string): string => {
  const safe = url
    .trim()
    .replace(/[\s<>|]/g, encodeURIComponent)
    .replace(/\\|&(?=#?\w+;)/g, '\\$&')
  return isBalanced(safe, '(', ')') ? safe : safe.replace(/[()]/g, '\\$&')
}

const escapeText = (text: string): string =>
  text
    .replace(/\s*\n\s*/g, ' ')
    .replace(/[\\[\]*`<~|]|&(?=#?\w+;)|(?<![a-z\d])_|_(?![a-z\d])/gi, '\\$&')

/** A link or image that shows exactly `text` and leads exactly to `url`. */
export const linkMarkup = ({
  url,
  text,
  image,
}: {
  url: string
  text: string
  image?: boolean
}): string => `${image ? '!' : ''}[${escapeText(text)}](${destination(url)})`

/** The selection as link text: within one block, with whole spans, and with no link inside. */
const labelOf = (doc: Doc): Doc & { label: string } => {
  const leaf = leavesIn(doc.text, doc).find(({ from, to }) => to > doc.from && from < doc.to)
  if (!leaf) return { ...doc, label: doc.text.slice(doc.from, doc.to) }
  let [from, to] = [Math.max(doc.from, leaf.from), Math.min(doc.to, leaf.to)]
  const cuts = (token: Token): boolean => token.from < to && token.to > from
  for (const token of [...leaf.tokens, ...leaf.tokens]) {
    const { open = token, close = token, format = 0 } = token.pair ?? {}
    const sealed = format & (CODE | IMAGE) && open.from < to && close.to > from
    if (sealed || (token.kind !== 'text' && cuts(token)))
      [from, to] = [Math.min(from, open.from), Math.max(to, close.to)]
  }
  const held = leaf.tokens.filter(cuts).map((token) => ({
    ...token,
    text:
      token.pair?.format === LINK
        ? ''
        : token.text.slice(Math.max(0, from - token.from), to - token.from),
  }))
  const isProse = ({ kind, formats }: Token): boolean => kind === 'text' && !(formats & CODE)
  const balanced = isBalanced(
    held.map((token) => (isProse(token) ? token.text : '')).join(''),
    '[',
    ']',
  )
  const risky = balanced ? /\\$/ : /[[\]]|\\$/g
  const label = held.map((token) =>
    isProse(token) ? token.text.replace(risky, '\\$&') : token.text,
  )
  return { text: doc.text, from, to, label: label.join('') }
}

/** After `!` a link would be an image, and after `\` plain text. */
const guarded = (doc: Doc): Doc =>
  /(^|[^\\])[!\\]$/.test(doc.text.slice(Math.max(0, doc.from - 2), doc.from))
    ? change(doc, [{ from: doc.from - 1, to: doc.from - 1, insert: '\\' }])
    : doc

const unlink = (doc: Doc, { open, close }: Pair): Doc => {
  const url = /^\]\((.*)\)$/.exec(close.text)?.[1]
  const label = doc.text.slice(open.to, close.from) || (url !== PLACEHOLDER && url) || ''
  const next = replace(doc, { from: open.from, to: close.to }, '', label)
  const inLabel =
    doc.from === doc.to && open.to <= doc.from && doc.from <= close.from && open.to < close.from
  return inLabel ? select(next, doc.from - open.text.length) : next
}

const around = (doc: Doc): Pair[] => pairsAround(tokensIn(doc.text, doc), doc)

const inCodeBlock = (doc: Doc): boolean =>
  contextAt({ value: doc.text, selectionStart: doc.from, selectionEnd: doc.from }).inCode &&
  !around(select(doc, doc.from)).some(({ format }) => format & CODE)

const toggleLink =
  (format: number, open: string): Edit =>
  (given) => {
    let doc = tidy(given)
    if (inCodeBlock(doc)) return
    const pairs = around(doc)
    const existing = pairs.findLast((pair) => pair.format === format && !isAddress(pair))
    if (existing) return unlink(doc, existing)
    const address = pairs.find(isAddress)
    if (address) doc = select(doc, address.open.from, address.close.to)
    else if (doc.from === doc.to) doc = { ...(doc = pastPrefix(doc)), ...wordAround(doc) }
    const selected = doc.text.slice(doc.from, doc.to).replace(/^<(.*)>$/, '$1')
    if (address || (!pairs.length && /^(?:[a-z][\w+.-]*:\/\/|mailto:|www\.)\S+$/i.test(selected))) {
      doc = guarded(doc)
      return replace(doc, doc, open, '', `](${destination(hrefOf(selected))})`)
    }
    const { label, ...range } = doc.from < doc.to ? labelOf(doc) : { ...doc, label: '' }
    doc = guarded(range)
    return label
      ? replace(doc, doc, `${open}${label}](`, PLACEHOLDER, ')')
      : replace(doc, doc, open, '', `](${PLACEHOLDER})`)
  }

/**
 * Links the selection and selects the placeholder address. It turns a bare address into a link, and
 * removes the link at the caret.
 */
export const link = /* @__PURE__ */ styler(/* @__PURE__ */ toggleLink(LINK, '['))
/** Like `link`, but writes an image. */
export const image = /* @__PURE__ */ styler(/* @__PURE__ */ toggleLink(IMAGE, '!['))

/** From the text of a link or image that has no address yet, selects the place for one. */
export const toAddress = /* @__PURE__ */ styler((doc) => {
  const { close } = around(doc).findLast(({ format }) => format & (LINK | IMAGE)) ?? {}
  const isNew =
    close && doc.to <= close.from && ['', PLACEHOLDER].some((url) => close.text === `](${url})`)
  return isNew ? select(doc, close.from + 2, close.to - 1) : undefined
})

/** Links the selection to `url`, or points the link at the caret there. `text` replaces its text. */
export const linkTo = (target: {
  /** The address. It is escaped as needed. */
  url: string
  /** Replaces the link's text. */
  text?: string
}): Styler => {
  demand(typeof target?.url === 'string', 'linkTo needs { url }, a string')
  const { url, text } = target
  return styler((given) => {
    let doc = tidy(given)
    if (inCodeBlock(doc)) return
    const existing = around(doc).find(({ format }) => format === LINK)
    const title =
      /^\]\(\s*(?:<[^<>]*>|\S+)(\s+["'(][^]*["')])\s*\)$/.exec(existing?.close.text ?? '')?.[1] ??
      ''
    doc = existing ? select(doc, existing.open.from, existing.close.to) : pastPrefix(doc)
    const { label, ...range } = doc.from < doc.to ? labelOf(doc) : { ...doc, label: '' }
    doc = guarded(range)
    return replace(
      doc,
      doc,
      `[${text ? escapeText(text) : label || escapeText(url)}](${destination(url)}${title})`,
    )
  })
}
