import { destination, linkTo, type Pair } from '@mdinput/core'
import { isUnsafeUrl, type PreviewOptions } from '@mdinput/preview'
import type { Range, Styler } from '@mdinput/text'

export type Link = Pick<Pair, 'open' | 'close'>

/** An address as it is written, after any spaces and before any title. */
const WRITTEN = /^(\s*)(<[^<>\n]*>|\S*)/

/** Whether the link's text is its address, so that there is nothing to remove. */
export const isBare = ({ open }: Link): boolean => open.text !== '['

/** Where the address is written, if that is in the link's own parentheses. */
const rangeOf = ({ close }: Link): Range | undefined => {
  if (!close.text.startsWith('](')) return undefined
  const [, spaces, address] = WRITTEN.exec(close.text.slice(2, -1))!
  const from = close.from + 2 + spaces!.length
  return { from, to: from + address!.length }
}

/** Points the link at the caret elsewhere. Its words and its title stay as they are written. */
export const readdress = (link: Link, url: string): Styler => {
  const range = rangeOf(link)
  if (!range) return linkTo({ url })
  return ({ left, selection, right }) => {
    const text = left + selection + right
    const next = text.slice(0, range.from) + destination(url) + text.slice(range.to)
    const caret = Math.min(left.length, link.close.from)
    return { left: next.slice(0, caret), selection: '', right: next.slice(caret) }
  }
}

const PROTOCOLS = ['http', 'https', 'mailto', 'tel']

/** What opening a link leads to. Undefined if the app removes it, or if it could run code. */
export const hrefOf = (address: string, options: PreviewOptions): string | undefined => {
  const node = {
    type: 'element' as const,
    tagName: 'a',
    properties: { href: address },
    children: [],
  }
  const href = options.urlTransform ? options.urlTransform(address, 'href', node) : address
  // Browsers skip control characters in a scheme.
  const scheme = /^([^:/?#]*):/.exec(href?.replace(/[\0- ]/g, '') ?? '')?.[1]?.toLowerCase()
  const allowed = [...PROTOCOLS, ...(options.sanitize?.protocols?.href ?? [])]
  const safe = scheme === undefined || (allowed.includes(scheme) && !isUnsafeUrl(href!))
  return (safe && href) || undefined
}
