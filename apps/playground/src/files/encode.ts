import { LINE_ENDS, lineOf, WINDOWS_1252, type Format } from './format'

const BYTES = new Map(WINDOWS_1252.map((character, byte) => [character, byte]))
BYTES.delete('\uFFFD')

/** The bytes of a text. Throws an error that names the character if the encoding lacks one. */
export function encode(text: string, { encoding, bom, lineEnd }: Format): Uint8Array<ArrayBuffer> {
  const whole = (bom ? '\uFEFF' : '') + text.replaceAll('\n', LINE_ENDS[lineEnd])
  const half = whole.search(/\p{Surrogate}/u)
  if (half >= 0) throw new Error(`Line ${lineOf(whole, half)} holds half of a character.`)
  if (encoding === 'UTF-8') return new TextEncoder().encode(whole)

  if (encoding === 'Windows-1252')
    return Uint8Array.from({ length: whole.length }, (_, at) => {
      const byte = BYTES.get(whole.charAt(at))
      if (byte !== undefined) return byte
      const character = String.fromCodePoint(whole.codePointAt(at)!)
      throw new Error(`Windows-1252 has no “${character}”, which is on line ${lineOf(whole, at)}.`)
    })

  const view = new DataView(new ArrayBuffer(whole.length * 2))
  for (let at = 0; at < whole.length; at++)
    view.setUint16(at * 2, whole.charCodeAt(at), encoding === 'UTF-16LE')
  return new Uint8Array(view.buffer)
}
