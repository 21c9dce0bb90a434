import type { Chunk, Create, Event, TokenizeContext } from 'micromark-util-types'

/*
 * micromark pairs emphasis marks and brackets in time quadratic in their number. A paragraph with
 * very many of them is therefore read in windows, each by a tokenizer of its own. A window ends at
 * a space where nothing seems open once it has SOFT marks, and anywhere once it has HARD.
 */
const SOFT = 500
const HARD = 1200

/** Joining plain words is quadratic too, though far cheaper, so each counts as part of a mark. */
const WORD = 1 / 8

/** micromark's code for it. */
const LINE_FEED = -4

/** Runs of marks that pair up, brackets, punctuation that an autolink looks past, and spaces. */
const SIGNS = /([*_~`$])\1{0,2}|[[\]<>()]|(?<=[!"&',.:;?])[!"&',.:;?]|(?<=[^ \\]) /g

/** Whether any paragraph of `text` could fill a window. */
export const hasManyMarks = (text: string): boolean =>
  text.replace(/[^*_~`$[\]<>()!"&',.:;?]+/g, '').length + (text.length * WORD) / 2 >= SOFT

/** Counts the marks of one window, and guesses whether any of them awaits its partner. */
class Tally {
  marks = 0
  private brackets = 0
  private open = new Set<string>()

  add(sign: string): void {
    if (sign === ' ') return void (this.marks += WORD)
    this.marks += sign.length
    if ('[<('.includes(sign)) this.brackets++
    else if (']>)'.includes(sign)) this.brackets = Math.max(0, this.brackets - 1)
    else if (/[*_~`$]/.test(sign) && !this.open.delete(sign)) this.open.add(sign)
  }

  get canEnd(): boolean {
    return this.marks >= SOFT && this.brackets === 0 && this.open.size === 0
  }
}

export const inWindows =
  (create: Create): Create =>
  (from) => {
    const events: Event[] = []
    let tokenizer = create(from)
    let tally = new Tally()
    let pending: Chunk[] = []

    const flush = () => {
      // Flags that micromark sets on the tokenizer it believes it holds.
      tokenizer._gfmTasklistFirstContentOfListItem =
        events.length === 0 ? outer._gfmTasklistFirstContentOfListItem : undefined
      tokenizer._contentTypeTextTrailing = outer._contentTypeTextTrailing
      for (const event of tokenizer.write(pending)) events.push(event)
      pending = []
    }

    const endWindow = () => {
      pending.push(null)
      flush()
      tokenizer = create(tokenizer.now())
      tally = new Tally()
    }

    const writeText = (chunk: string) => {
      let start = 0
      for (const { 0: sign, index } of chunk.matchAll(SIGNS)) {
        // A space at a window's end would be trimmed, as at the end of a line.
        const full = tally.marks >= HARD && chunk[index - 1] !== ' '
        if (index > start && (full || (sign === ' ' && tally.canEnd))) {
          pending.push(chunk.slice(start, index))
          start = index
          endWindow()
        }
        tally.add(sign)
      }
      pending.push(chunk.slice(start))
    }

    const outer = {
      events,
      defineSkip: (point) => tokenizer.defineSkip(point),
      write(chunks) {
        chunks.forEach((chunk, index) => {
          if (typeof chunk === 'string') return writeText(chunk)
          const before = chunks[index - 1]
          const hardBreak = typeof before !== 'string' || /[ \\]$/.test(before)
          const full = tally.marks >= HARD
          if (chunk === LINE_FEED && (full || (tally.canEnd && !hardBreak))) endWindow()
          if (chunk === LINE_FEED) tally.add(' ')
          pending.push(chunk)
        })
        flush()
        return events
      },
    } as TokenizeContext
    return outer
  }
