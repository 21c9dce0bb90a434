export type Encoding = 'UTF-8' | 'UTF-16LE' | 'UTF-16BE' | 'Windows-1252'

export const LINE_ENDS = { LF: '\n', CRLF: '\r\n', CR: '\r' }

/** How a file was written, so that it can be written that way again. */
export type Format = { encoding: Encoding; bom: boolean; lineEnd: keyof typeof LINE_ENDS }

export const PLAIN: Format = { encoding: 'UTF-8', bom: false, lineEnd: 'LF' }

export const describe = ({ encoding, bom, lineEnd }: Format): string =>
  `${encoding}${bom ? ' with BOM' : ''} · ${lineEnd}`

/** The character of each byte. Five bytes have none, and get U+FFFD. */
export const WINDOWS_1252: readonly string[] = Array.from({ length: 256 }, (_, byte) =>
  byte >= 0x80 && byte < 0xa0
    ? '€\uFFFD‚ƒ„…†‡ˆ‰Š‹Œ\uFFFDŽ\uFFFD\uFFFD‘’“”•–—˜™š›œ\uFFFDžŸ'.charAt(byte - 0x80)
    : String.fromCharCode(byte),
)

export const lineOf = (text: string, index: number): number =>
  text.slice(0, index).split(/\r\n?|\n/).length
