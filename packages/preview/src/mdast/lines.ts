import { lineEnd, lineStart } from '@mdinput/text'

/** A quote, list item or footnote, as far as it takes the start of each of its lines. */
export type Prefix = {
  /** Where its marker ends. */
  marked: number
  /** The columns that go with the marker on its line, and that indent later lines. A quote has no `width`. */
  gap: number
  width?: number
}

/** A place in a line. A container may take only some columns of a tab. */
export class LineCursor {
  column = 0
  private isInTab = false

  constructor(
    private text: string,
    public at: number,
  ) {}

  /** Passes up to `most` columns of white space, and gives their number. */
  skip(most: number): number {
    const start = this.column
    for (
      let char;
      this.column - start < most && ((char = this.text[this.at]) === ' ' || char === '\t');
    ) {
      this.isInTab = ++this.column % 4 > 0 && char === '\t'
      if (!this.isInTab) this.at++
    }
    return this.column - start
  }

  /** Passes white space, and then a marker that ends at `end`. */
  passMarker(end: number): void {
    this.skip(Infinity)
    this.column += end - this.at
    this.at = end
  }

  /** The rest of the line. What is left of a tab becomes spaces. */
  rest(to = lineEnd(this.text, this.at)): string {
    return this.isInTab
      ? ' '.repeat(4 - (this.column % 4)) + this.text.slice(this.at + 1, to)
      : this.text.slice(this.at, to)
  }
}

/** The place after the prefixes of the line that holds `at`. A lazy line lacks some of them. */
export function pastPrefixes(text: string, at: number, prefixes: Prefix[]): LineCursor {
  const from = lineStart(text, at)
  const cursor = new LineCursor(text, from)
  for (const { marked, gap, width } of prefixes) {
    if (marked > from) {
      cursor.passMarker(marked)
      cursor.skip(gap)
      continue
    }
    const before = { ...cursor }
    const skipped = cursor.skip(width ?? 3)
    if (width === undefined && text[cursor.at] === '>') {
      cursor.passMarker(cursor.at + 1)
      cursor.skip(1)
    } else if (skipped !== width && (text[cursor.at] ?? '\n') !== '\n')
      return Object.assign(cursor, before)
  }
  return cursor
}

/** The prefix of a list item whose marker ends at `marked`. */
export function itemPrefix(text: string, marked: number, outer: Prefix[]): Prefix {
  const cursor = pastPrefixes(text, marked, outer)
  const base = cursor.column
  cursor.passMarker(marked)
  const end = cursor.column
  const spaces = cursor.skip(5)
  // After five spaces an item holds code, and only the first is the marker's.
  const gap = spaces > 4 || (text[cursor.at] ?? '\n') === '\n' ? 1 : spaces
  return { marked, gap, width: end + gap - base }
}

/** Some lines without their prefixes, and the way back to offsets in the text. */
export type Unprefixed = { value: string; toOffset(at: number): number }

/** The last index at which a sorted list holds at most `value`. */
export function indexAtMost(list: number[], value: number): number {
  let low = 0
  for (let high = list.length; high - low > 1;) {
    const middle = (low + high) >> 1
    if (list[middle]! <= value) low = middle
    else high = middle
  }
  return low
}

/** The text of a range. Its later lines lose their prefixes, and up to `indent` more columns. */
export function unprefixed(
  text: string,
  from: number,
  to: number,
  prefixes: Prefix[],
  indent = 0,
): Unprefixed {
  let value = text.slice(from, to)
  if (prefixes.length + indent === 0 || !value.includes('\n'))
    return { value, toOffset: (at) => from + at }
  let end = lineEnd(text, from)
  value = text.slice(from, end)
  const [starts, shifts] = [[0], [from]]
  while (end < to) {
    const cursor = pastPrefixes(text, end + 1, prefixes)
    cursor.skip(indent)
    end = Math.min(to, lineEnd(text, cursor.at))
    starts.push(value.length + 1)
    value += `\n${cursor.rest(end)}`
    shifts.push(end - value.length)
  }
  return { value, toOffset: (at) => at + shifts[indexAtMost(starts, at)]! }
}
