import { expect, test, vi } from 'vitest'
import { readText } from './text-source'

async function read(source, signal = new AbortController().signal) {
  const shown = []
  await readText(source, signal, (text) => shown.push(text))
  return shown
}

async function* streamOf(...chunks) {
  yield* chunks
}

test('bytes are decoded across chunks, and control characters are dropped', async () => {
  const bytes = new TextEncoder().encode('é\r\n\u001b\0b')
  const chunks = [bytes.slice(0, 1), bytes.slice(1, 3), bytes.slice(3)]
  expect((await read(ReadableStream.from(chunks))).at(-1)).toBe('é\nb')
})

test('half an emoji is never shown', async () =>
  expect(await read(streamOf('a\ud83c', '\udf27'))).toEqual(['a', 'a🌧']))

test('an abort closes a stream that is waiting', async () => {
  const [cancel, request] = [vi.fn(), new AbortController()]
  const reading = read(new ReadableStream({ cancel }), request.signal)
  await Promise.resolve()
  request.abort()
  expect([await reading, cancel.mock.calls.length]).toEqual([[], 1])
})

test.each([
  [42, /expected a string/],
  [streamOf({ delta: 'a' }), /has to give text/],
  [streamOf(...Array(3).fill('a'.repeat(400_000))), /more than 1000000/],
])('bad input is named: %#', (source, message) => expect(read(source)).rejects.toThrow(message))
