import { LINE_ENDS, lineOf, WINDOWS_1252, type Encoding, type Format } from './format'

/** `notes` tell the reader what had to be assumed. */
export type Decoded = { text: string; format: Format; notes: string[] }

type Reading = { text: string; encoding: Encoding; note?: string }

const BOMS: [Encoding, number[]][] = [
  ['UTF-8', [0xef, 0xbb, 0xbf]],
  ['UTF-16LE', [0xff, 0xfe]],
  ['UTF-16BE', [0xfe, 0xff]],
]
const UTF_32_BOMS = [
  [0xff, 0xfe, 0, 0],
  [0, 0, 0xfe, 0xff],
]
const ADVICE = 'Save it as UTF-8 and open it again.'
const NOT_TEXT = 'It is not text in UTF-8, UTF-16 or Windows-1252.'
// eslint-disable-next-line no-control-regex -- text has none of these, and other files have many
const CONTROL = /[\0-\x08\x0e-\x19\x1c-\x1f]/

const count = (text: string, pattern: RegExp): number => text.match(pattern)?.length ?? 0

const leniently = (bytes: Uint8Array, encoding: Encoding): string =>
  new TextDecoder(encoding, { ignoreBOM: true }).decode(bytes)

function strictly(bytes: Uint8Array, encoding: Encoding): string | undefined {
  try {
    return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes)
  } catch (error) {
    if (error instanceof TypeError) return undefined
    throw error
  }
}

function damaged(bytes: Uint8Array, encoding: Encoding): never {
  const text = leniently(bytes, encoding)
  const line = lineOf(text, text.indexOf('\uFFFD'))
  throw new Error(`It is ${encoding}, but line ${line} is cut short or in another encoding.`)
}

/** In the right byte order, the spaces, line ends and markup come out as ASCII. */
function unmarkedUtf16(bytes: Uint8Array): Reading {
  const ascii = (encoding: Encoding): number => count(leniently(bytes, encoding), /[\t-~]/g)
  const spaces = (encoding: Encoding): number => count(leniently(bytes, encoding), /[ \r\n]/g)
  // Spaces decide first, because some common ideographs turn into letters in the wrong order.
  const lead = spaces('UTF-16BE') - spaces('UTF-16LE') || ascii('UTF-16BE') - ascii('UTF-16LE')
  const encoding = lead > 0 ? 'UTF-16BE' : 'UTF-16LE'
  const text = strictly(bytes, encoding)
  // One stray zero byte in an ASCII file would otherwise turn all of it into Chinese.
  const eightBit = strictly(bytes, 'UTF-8')?.replaceAll('\0', '')
  const strayZero = eightBit && !CONTROL.test(eightBit) && ascii(encoding) < bytes.length / 20
  if (strayZero) {
    const whole = leniently(bytes, 'UTF-8')
    throw new Error(
      `Line ${lineOf(whole, whole.indexOf('\0'))} has a zero byte, which is not text.`,
    )
  }
  if (text === undefined || CONTROL.test(text)) throw new Error(NOT_TEXT)
  return { text, encoding }
}

function windows1252(bytes: Uint8Array): Reading {
  const text = Array.from(bytes, (byte) => WINDOWS_1252[byte]).join('')
  if (CONTROL.test(text)) throw new Error(NOT_TEXT)
  const asUtf8 = leniently(bytes, 'UTF-8')
  if (count(asUtf8, /[^\t-~\uFFFD]/gu) >= count(asUtf8, /\uFFFD/g)) damaged(bytes, 'UTF-8')
  const unknown = text.indexOf('\uFFFD')
  if (unknown >= 0) {
    const line = lineOf(text, unknown)
    throw new Error(`Line ${line} has a byte that is neither UTF-8 nor Windows-1252. ${ADVICE}`)
  }
  // Nothing in a file says which code page it uses, so show the reader a word to judge by.
  const at = text.search(/[\x80-\uffff]/)
  const word = /\S*[\x80-\uffff]\S*/.exec(text.slice(Math.max(0, at - 20), at + 20))?.[0]
  const note =
    `It is not UTF-8, so it was read as Windows-1252: line ${lineOf(text, at)} has “${word}”. ` +
    'If that is wrong, convert the file to UTF-8 first.'
  return { text, encoding: 'Windows-1252', note }
}

function unmarked(bytes: Uint8Array): Reading {
  if (bytes.includes(0)) return unmarkedUtf16(bytes)
  const text = strictly(bytes, 'UTF-8')
  return text === undefined ? windows1252(bytes) : { text, encoding: 'UTF-8' }
}

function marked(bytes: Uint8Array, encoding: Encoding): Reading {
  const text = strictly(bytes, encoding) ?? damaged(bytes, encoding)
  if (text.includes('\0')) throw new Error(NOT_TEXT)
  return { text, encoding }
}

/** A file's text, with line feeds and no BOM. Throws an error that says why if it cannot be read. */
export function decode(bytes: Uint8Array): Decoded {
  const startsWith = (mark: number[]): boolean => mark.every((byte, at) => bytes[at] === byte)
  if (UTF_32_BOMS.some(startsWith)) throw new Error(`It is UTF-32. ${ADVICE}`)
  const bom = BOMS.find(([, mark]) => startsWith(mark))
  const { text, encoding, note } = bom
    ? marked(bytes.subarray(bom[1].length), bom[0])
    : unmarked(bytes)

  const counts = {
    LF: count(text, /(?<!\r)\n/g),
    CRLF: count(text, /\r\n/g),
    CR: count(text, /\r(?!\n)/g),
  }
  const [lineEnd = 'LF', ...others] = (Object.keys(LINE_ENDS) as Format['lineEnd'][])
    .filter((name) => counts[name] > 0)
    .sort((a, b) => counts[b] - counts[a])
  const notes = note ? [note] : []
  if (others.length > 0) notes.push(`Its line ends are mixed, and will all be saved as ${lineEnd}.`)
  return {
    text: text.replace(/^\uFEFF+/, '').replace(/\r\n?/g, '\n'),
    format: { encoding, bom: Boolean(bom), lineEnd },
    notes,
  }
}
