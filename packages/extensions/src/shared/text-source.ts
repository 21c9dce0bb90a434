/** Text that is here, or still arriving. A `fetch` response's `body` is one. */
export type TextSource = string | AsyncIterable<string> | ReadableStream<string | Uint8Array>

/** A stream that is longer has run away. */
const LONGEST = 1_000_000

/** Control characters could hide what an edit does. Half an emoji waits for its other half. */
const cleaned = (text: string): string =>
  text.replace(/\r\n?/g, '\n').replace(/(?![\t\n])\p{Cc}|[\ud800-\udbff]$/gu, '')

/** Safari cannot iterate a ReadableStream. */
function iteratorOf(source: Exclude<TextSource, string>): AsyncIterator<unknown> {
  if (typeof source === 'object' && 'getReader' in source) {
    const reader = source.getReader()
    const close = async (): Promise<IteratorResult<unknown>> => ({
      done: true,
      value: await reader.cancel(),
    })
    return { next: () => reader.read() as Promise<IteratorResult<unknown>>, return: close }
  }
  if (typeof source[Symbol.asyncIterator] === 'function') return source[Symbol.asyncIterator]()
  throw new TypeError(
    'mdinput: expected a string, an AsyncIterable of strings or a ReadableStream.',
  )
}

/**
 * Calls `show` with all the text so far, each time that more has come. Once `signal` is aborted, it
 * closes the stream and shows no more.
 */
export async function readText(
  given: TextSource | null | undefined | PromiseLike<TextSource | null | undefined>,
  signal: AbortSignal,
  show: (text: string) => void,
): Promise<void> {
  // A string is shown at once, and not after a microtask.
  const source = (typeof given === 'string' ? given : await given) ?? ''
  if (typeof source === 'string') return signal.aborted ? undefined : show(cleaned(source))
  const chunks = iteratorOf(source)
  const close = (): void => void Promise.resolve(chunks.return?.()).catch(() => undefined)
  if (signal.aborted) return close()
  signal.addEventListener('abort', close)
  const decoder = new TextDecoder()
  try {
    for (let text = ''; ; show(cleaned(text))) {
      const { done, value } = await chunks.next()
      if (done || signal.aborted) return
      if (typeof value === 'string') text += value
      else if (ArrayBuffer.isView(value))
        text += decoder.decode(value as Uint8Array, { stream: true })
      else throw new TypeError(`mdinput: a stream has to give text, but gave a ${typeof value}.`)
      if (text.length > LONGEST)
        throw new RangeError(`mdinput: a stream gave more than ${LONGEST} characters.`)
    }
  } catch (error) {
    close()
    throw error
  } finally {
    signal.removeEventListener('abort', close)
  }
}

export const isAbort = (error: unknown): boolean => (error as Error)?.name === 'AbortError'
