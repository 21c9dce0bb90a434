import { expect, test } from 'vitest'
import { decode } from './decode'
import { encode } from './encode'
import { PLAIN, type Encoding, type Format } from './format'

const bytes = (latin1: string) => new Uint8Array(Buffer.from(latin1, 'latin1'))
const utf16 = (text: string) => Buffer.from(text, 'utf16le')

const formats = (encoding: Encoding, boms: boolean[]): Format[] =>
  boms.flatMap((bom) =>
    (['LF', 'CRLF', 'CR'] as const).map((lineEnd) => ({ encoding, bom, lineEnd })),
  )

test.each([
  ...formats('UTF-8', [false, true]),
  ...formats('UTF-16LE', [false, true]),
  ...formats('UTF-16BE', [false, true]),
  ...formats('Windows-1252', [false]),
])('$encoding, BOM $bom, $lineEnd is recognised and kept', (format) => {
  const text = `# Café “€5”\n\n${format.encoding === 'Windows-1252' ? 'œuf' : '雨 🌧️'}\n`
  expect(decode(encode(text, format))).toMatchObject({ text, format })
})

test.each([
  ['UTF-8', true, '\xef\xbb\xbf\xe2\x82\xac\r\n'],
  ['UTF-16LE', true, '\xff\xfe\xac\x20\r\0\n\0'],
  ['UTF-16BE', false, '\x20\xac\0\r\0\n'],
  ['Windows-1252', false, '\x80\r\n'],
] as const)('the bytes of %s', (encoding, bom, written) => {
  expect(encode('€\n', { encoding, bom, lineEnd: 'CRLF' })).toEqual(bytes(written))
  expect(decode(bytes(written)).text).toBe('€\n')
})

test('UTF-16 with no BOM and hardly any ASCII is read in the right order', () => {
  const text = `${'一天一天的雨'.repeat(20)}\n`
  expect(decode(utf16(text)).text).toBe(text)
  expect(decode(utf16(text).swap16()).text).toBe(text)
})

test('an empty file is plain', () => {
  expect(decode(bytes(''))).toEqual({ text: '', format: PLAIN, notes: [] })
})

test('what had to be assumed is told', () => {
  expect(decode(bytes('a\r\nun caf\xe9 noir\r\nb\n')).notes).toEqual([
    expect.stringContaining('read as Windows-1252: line 2 has “café”'),
    'Its line ends are mixed, and will all be saved as CRLF.',
  ])
})

test.each([
  ['a picture', '\x89PNG\r\n\x1a\n\0\0\0\rIHDR\0\0\0\x01', 'It is not text'],
  [
    'a stray zero byte',
    'some text with a zero\0 in the middle of it all',
    'Line 1 has a zero byte',
  ],
  ['UTF-32', '\xff\xfe\0\0a\0\0\0', 'It is UTF-32.'],
  ['UTF-16 cut short', '\xff\xfea\0\n\0b', 'It is UTF-16LE, but line 2'],
  ['UTF-8 with a line of another encoding', 'caf\xc3\xa9\n\ncaf\xe9 ', 'It is UTF-8, but line 3'],
  ['Shift_JIS', 'a\n\x89J\x81B', 'Line 2 has a byte that is neither'],
])('%s is refused with the reason', (_, content, reason) => {
  expect(() => decode(bytes(content))).toThrow(reason)
})

test('a character that cannot be saved is named', () => {
  expect(() => encode('a\nb 🌧', { ...PLAIN, encoding: 'Windows-1252', lineEnd: 'CRLF' })).toThrow(
    'Windows-1252 has no “🌧”, which is on line 2.',
  )
  expect(() => encode('\ud83c', PLAIN)).toThrow('Line 1 holds half of a character.')
})
