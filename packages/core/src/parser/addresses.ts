import type { Range } from '@mdinput/text'
import { matchEnd, matchAt } from './search'

/*
 * GFM finds bare addresses twice. Most are read with the markup, so that a `_` or `*` in them is theirs.
 * The text that is left is then searched by looser rules, for those in quotes or after an open bracket.
 */

/** Chinese and Japanese put no space after these, so they end an address as a space would. */
const STOP = '、。，．；：！？（）〈-】〔-〛“”'
const BEFORE_STOP = `(?:https?://|www\\.)[^\\s<${STOP}]{1,2000}(?=[${STOP}])`
export const ADDRESS_BEFORE_STOP = new RegExp(BEFORE_STOP, 'iy')

/** Where an address may start. An e-mail address is looked for only in a text with an `@`. */
export const WEB_START = /(?<![a-z])https?:\/\/(?![\s\p{P}\p{S}])|(?<![^ \t\n(*_[\]~])www\./giu
export const EMAIL =
  /(?<![\w+./-])[a-z\d+.-][\w+.-]*@(?=([\w-]*(?:\.[a-z\d][\w-]*)+))\1(?<=[a-z])/gi

const DOMAIN = /(?:[^\s\p{P}\p{S}]|[-._])*/uy
const TRAIL = /(?:[!"')*,.:;?_~]|&[a-z]+;|\](?![([]))*/iy
const SIGN = /[\s<!"&'()*,.:;?\]_~]|$/g

/** Where the address ends that `WEB_START` has found, or -1 if it is none. */
export function webAddressEnd(text: string, start: RegExpExecArray): number {
  if (matchAt(ADDRESS_BEFORE_STOP, text, start.index)) return -1
  const host = start[0].endsWith('/') ? matchEnd(start) : start.index
  let end = host
  // Punctuation at its end belongs to the sentence, apart from the partner of a `(` in it.
  for (let open = 0, inner = 0; ; end++) {
    end = matchAt(SIGN, text, end)!.index
    const sign = text[end]
    if (sign === '(') open++
    else if (sign === ')' && open > 0) open--
    else if (end >= inner) {
      inner = matchEnd(matchAt(TRAIL, text, end)!)
      if (matchAt(/[\s<]|\][([]|$/y, text, inner)) break
      if (sign === ')') open--
    } else if (sign === ')') open--
  }
  const domain = matchAt(DOMAIN, text, host)![0].slice(0, end - host)
  const isWhole = domain && end > host && (host > start.index || matchEnd(start) < text.length)
  return isWhole && !/_/.test(domain.split('.').slice(-2).join()) ? end : -1
}

const LATE_WEB =
  /(?<![^\s\p{P}\p{S}]|[^\0-\uffff])(?:https?:\/\/|(?=www\.))([\w-]*\.[\w.-]*)[^ \t\n]*/giu
const LATE_EMAIL =
  /(?<![\w+.-])(?:(?<!@)(?:mailto:|(xmpp:)))?[\w+.-]+@(?=([\w-]+(?:\.[\w-]+)+))\2(?<=[a-zA-Z])(\/[\w./-]*[a-zA-Z])?/g

function lateWebEnd({ 0: whole, 1: domain }: RegExpExecArray): number {
  const labels = domain!.split('.').slice(-2)
  if (/^[\W_]/.test(domain!) || labels.some((label) => /_|^-+$/.test(label))) return 0
  let length = whole.length
  while (/[!"&'),.:;<>?\]}]/.test(whole[length - 1]!)) length--
  const address = whole.slice(0, length)
  for (let open = address.split('(').length - address.split(')').length; open > 0; open--)
    length = whole.indexOf(')', length) + 1 || length
  return length
}

/** The addresses in a run of plain text. */
export function lateAddresses(text: string): Range[] {
  const found: Range[] = []
  if (!/@|:\/\/|www\./i.test(text)) return found
  const emailsIn = (part: string, offset: number): void => {
    for (const { 0: whole, 1: xmpp, 3: path = '', index } of part.matchAll(LATE_EMAIL))
      found.push({
        from: offset + index,
        to: offset + index + whole.length - (xmpp ? 0 : path.length),
      })
  }
  let offset = 0
  for (const part of text.split(new RegExp(`(${BEFORE_STOP})`, 'i'))) {
    let done = 0
    for (let at = 0, match; (match = matchAt(LATE_WEB, part, at));) {
      const length = lateWebEnd(match)
      at = length ? matchEnd(match) : match.index + 1
      if (!length) continue
      emailsIn(part.slice(done, match.index), offset + done)
      found.push({ from: offset + match.index, to: offset + (done = match.index + length) })
    }
    emailsIn(part.slice(done), offset + done)
    offset += part.length
  }
  return found
}

/** Where a bare address leads. */
export const hrefOf = (address: string): string =>
  /^www(?![\w+.-]*@[\w-]+\.[\w.-]*[a-z]$)/i.test(address)
    ? `http://${address}`
    : address.includes(':')
      ? address
      : `mailto:${address}`
