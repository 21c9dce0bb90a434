import { piecesFromHtml, type Highlighter, type ColouredText } from '@mdinput/highlight'
import { diff } from '@mdinput/text'

type Result = { code: string; language: string; pieces: ColouredText[]; stale?: boolean }

const KEPT = 24
const LINE_BREAK: ColouredText = { text: '\n', className: '' }

/** The pieces of `result` stretched over `code`, with the edited part plain. */
const stretch = ({ code: old, pieces }: Result, code: string): ColouredText[] | undefined => {
  const { from, removed, inserted } = diff(old, code)
  if (removed.length > old.length / 2) return undefined
  const cut = (start: number, end: number): ColouredText[] => {
    let at = 0
    return pieces.map((piece) => {
      const text = piece.text.slice(Math.max(0, start - at), Math.max(0, end - at))
      at += piece.text.length
      return { ...piece, text }
    })
  }
  return [
    ...cut(0, from),
    { text: inserted, className: '' },
    ...cut(from + removed.length, old.length),
  ]
}

/** Asks the app's highlighter about fences, and remembers its recent answers. */
export class ForeignColours {
  #answers = new Map<string, Result>()
  #warned = false

  constructor(
    private highlighter: Highlighter,
    private redraw: () => void,
  ) {}

  colour(code: string, language: string): ColouredText[] {
    const key = `${language}\n${code}`
    const known = this.#answers.get(key)
    // Cut from the key, as `code` would keep this version of the whole text alive.
    const result =
      known && !known.stale ? known : this.#ask(key.slice(language.length + 1), language)
    this.#answers.delete(key)
    this.#answers.set(key, result)
    const [oldest] = this.#answers.keys()
    if (oldest && this.#answers.size > KEPT) this.#answers.delete(oldest)
    return result.pieces
  }

  /** Has each fence asked about again. Its colours stay until the new ones come. */
  expire(): void {
    for (const result of this.#answers.values()) result.stale = true
  }

  #ask(code: string, language: string): Result {
    const result: Result = { code, language, pieces: [] }
    const take = (html: unknown): void => {
      const lines = piecesFromHtml(String(html), code)
      if (!lines) return fail(new Error('The text of its HTML differs from the code.'))
      result.pieces = lines.flatMap((line, index) => (index ? [LINE_BREAK, ...line] : line))
    }
    const fail = (error: unknown): void => {
      result.pieces = []
      // Not every highlighter has a use for a fence that names no language.
      if (!language || this.#warned) return
      console.warn(`mdinput: \`highlight\` failed on ${language} code, which stays plain.`, error)
      this.#warned = true
    }
    try {
      const html = this.highlighter(code, language)
      if (typeof html === 'string') take(html)
      else {
        // Until the answer comes, the colours from before this key keep the fence from flashing.
        for (const earlier of this.#answers.values()) {
          if (earlier.language === language) result.pieces = stretch(earlier, code) ?? result.pieces
        }
        void Promise.resolve(html).then(take, fail).then(this.redraw)
      }
    } catch (error) {
      fail(error)
    }
    return result
  }
}
