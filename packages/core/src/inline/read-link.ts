import type { LinkRange, TextState } from '@mdinput/text'
import { hrefOf } from '../parser/addresses'
import { definitionOf } from '../structure/definitions'
import { tokensIn } from '../structure/leaves'
import { LINK, pairsAround, type Pair } from '../structure/tokens'

/** Turns `&amp;` into `&`. The table of names is large, and a browser has it already. */
export type DecodeEntity = (entity: string) => string

const LINE_PREFIX = /\n[ \t>]*/g

/** What follows the colon in a label's definition. */
export const targetOf = (text: string, label: string): string | undefined => {
  const definition = definitionOf(text, label)
  const address = definition?.name === 'LinkReference' && definition.getChild('URL')
  return address ? text.slice(address.from, definition.to).replace(LINE_PREFIX, ' ') : undefined
}

/** A piece of `text` with the definitions that it needs, so that it can be read alone. */
export const withDefinitions = (piece: string, text: string): string => {
  const labels = Array.from(piece.matchAll(/\[([^[\]]+)\](?!\()/g), ([, label]) => label!)
  return [...new Set(labels)].reduce((whole, label) => {
    const target = !`\n${piece}`.includes(`\n[${label}]:`) && targetOf(text, label)
    return target ? `${whole}\n\n[${label}]: ${target}` : whole
  }, piece)
}

export function readLink(
  source: string,
  { open, close }: Pick<Pair, 'open' | 'close'>,
  decodeEntity: DecodeEntity,
): LinkRange {
  const text = source.slice(open.to, close.from)
  const range = { from: open.from, to: close.to, text }
  if (open.text !== '[') return { ...range, url: hrefOf(text), title: '' }
  const inner = close.text.slice(2, -1)
  const target = close.text[1] === '(' ? inner : (targetOf(source, inner || text) ?? '')
  const [, bracketed, bare, title = ''] = /^(?:<((?:[^\\>]|\\.)*)>|(\S*))\s*(?:.(.*).)?/.exec(
    target.replace(LINE_PREFIX, ' ').trim(),
  )!
  const decode = (written: string): string =>
    written.replace(/\\([!-/:-@[-`{-~])|&#?\w+;/g, (all, sign) => sign ?? decodeEntity(all))
  return { ...range, url: decode(bracketed ?? bare!), title: decode(title) }
}

/** The link that holds a selection. */
export function linkAt(
  { value, selectionStart: from, selectionEnd: to }: TextState,
  decodeEntity: DecodeEntity,
): LinkRange | null {
  const pairs = pairsAround(tokensIn(value, { from, to }), { from, to })
  const link = pairs.find(({ format }) => format === LINK)
  return link ? readLink(value, link, decodeEntity) : null
}
