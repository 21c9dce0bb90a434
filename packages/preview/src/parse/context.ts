import type { Construct, TokenizeContext } from 'micromark-util-types'

/** What a piece of a document has to know about the rest. */
export type Surroundings = {
  /** Link labels begin with `[`, footnote labels with `^`. */
  isDefined(label: string): boolean
  /** Whether the pattern occurs anywhere after the piece. */
  follows(pattern: RegExp): boolean
}

/** Finds a global pattern at or after an offset. It remembers, so many searches cost one pass. */
export function finderIn(text: string): (pattern: RegExp, from: number) => number {
  const known = new Map<RegExp, [from: number, found: number]>()
  return (pattern, from) => {
    const [start = Infinity, found = -1] = known.get(pattern) ?? []
    if (start <= from && (found < 0 || found >= from)) return found
    pattern.lastIndex = from
    return known.set(pattern, [from, pattern.exec(text)?.index ?? -1]).get(pattern)![1]
  }
}

/** The parse in progress. micromark hands its constructs neither the text nor any settings. */
export const parsing: {
  text: string
  find: ReturnType<typeof finderIn>
  around?: Surroundings
  allowsTag?: (name: string) => boolean
} = { text: '', find: () => -1 }

/** Tries a sticky pattern on the text at the tokenizer's place. */
export function ahead(context: TokenizeContext, pattern: RegExp): RegExpExecArray | null {
  pattern.lastIndex = context.now().offset
  return pattern.exec(parsing.text)
}

/** The ends that count as coming while a text is still arriving. */
export const AWAITED = new WeakSet<RegExp>()

export const endsLater = (end: RegExp, from: number): boolean =>
  parsing.find(end, from) >= 0 || Boolean(parsing.around?.follows(end))

/** A construct that is tried only where `applies` says so. */
export const onlyIf = (
  construct: Construct,
  applies: (context: TokenizeContext) => boolean,
): Construct => ({
  ...construct,
  tokenize(effects, ok, nok) {
    return applies(this) ? construct.tokenize.call(this, effects, ok, nok) : nok
  },
})
