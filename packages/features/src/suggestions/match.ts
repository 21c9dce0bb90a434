import type { Mode } from '@mdinput/field'
import type { TextState } from '@mdinput/text'
import type { CompletionProvider } from './types'

/** A provider that has something to complete: the text from `from` to the caret. */
export type Match = {
  index: number
  from: number
  trigger: string
  query: string
  allCode: boolean
}

type Typed = Pick<Match, 'trigger' | 'query'> & { length: number }

/** What a word is, what may follow a trigger, and what may stand before either. */
type Words = { word: RegExp; fitsQuery: RegExp; mayStart: RegExp }

/** This runs on every key, so it reads no further back than this. */
const REACH = 200

/**
 * What may stand before a word: a space, an opening sign, or a script that has no spaces. That
 * rules out the inside of an email address, a URL and a link's destination.
 */
const WORD_MAY_START =
  /(^|[\s[{>"'“‘«、。，！？（「\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}ー\p{Extended_Pictographic}\ufe0f]|(?<!\])\(|\|)[*_~]*$/u

/** In code a trigger may follow anything, as the dot in `users.id` does. */
const IN_CODE: Words = {
  word: /[\p{L}\p{N}\p{M}_$]+$/u,
  fitsQuery: /^[\p{L}\p{N}\p{M}_$]*$/u,
  mayStart: /(?:)/,
}

const IN_PROSE: Words = {
  word: /[\p{L}\p{N}][\p{L}\p{N}\p{M}_'’-]*$/u,
  fitsQuery: /^\S*$/,
  mayStart: WORD_MAY_START,
}

/** Full-width signs. Straight after a word, a colon or a bracket is only punctuation. */
const WIDE_SIGN = /(?<!\S)[！-／：-＠［-｀｛-～]|[＃-＆＊＋／＠]/g

/** Japanese and Chinese input methods type `＠` for `@`, and so on. The length stays the same. */
export const narrowed = (text: string): string =>
  text.replace(WIDE_SIGN, (sign) => sign.normalize('NFKC'))

const afterTrigger = (
  line: string,
  trigger: string,
  { fitsQuery, mayStart }: Words,
): Typed | undefined => {
  const at = Math.max(line.lastIndexOf(trigger), narrowed(line).lastIndexOf(trigger))
  const query = line.slice(at + trigger.length)
  if (at < 0 || !fitsQuery.test(query) || !mayStart.test(line.slice(0, at))) return undefined
  return { trigger, query, length: line.length - at }
}

const byPattern = (line: string, { source, flags }: RegExp): Typed | undefined => {
  const pattern = new RegExp(`(?:${source})$`, flags.replace(/[gy]/g, ''))
  const found = pattern.exec(line) ?? pattern.exec(narrowed(line))
  if (!found) return undefined
  const [whole, query = whole] = found
  return { trigger: whole.slice(0, whole.lastIndexOf(query)), query, length: whole.length }
}

const lastWord = (line: string, { word, mayStart }: Words, trigger = ''): Typed | undefined => {
  const query = word.exec(line)?.[0] ?? ''
  const before = line.slice(0, line.length - query.length)
  return mayStart.test(before) ? { trigger, query, length: query.length } : undefined
}

const typedFor = (
  line: string,
  { trigger }: CompletionProvider,
  words: Words,
): Typed | undefined => {
  if (trigger === undefined) return lastWord(line, words)
  if (trigger instanceof RegExp) return byPattern(line, trigger)
  return [trigger]
    .flat()
    .flatMap((each) => afterTrigger(line, each, words) ?? [])
    .sort((a, b) => a.length - b.length)[0]
}

/** A span that the writer has opened and not closed yet is no code to a parser. */
const inOpenSpan = (line: string): boolean =>
  line.replace(/\\.|(?<!`)(`+)(?!`).*?(?<!`)\1(?!`)/g, '').includes('`')

/** The providers that apply at the caret. `asked` is for Ctrl+Space, which needs no trigger or length. */
export const matchesAt = (
  state: TextState,
  providers: readonly CompletionProvider[],
  asked: boolean,
  mode: Pick<Mode, 'language' | 'contextAt'>,
): Match[] => {
  const allCode = Boolean(mode.language)
  const { value, selectionStart, selectionEnd: caret } = state
  if (selectionStart !== caret) return []
  const near = value.slice(Math.max(0, caret - REACH), caret)
  const line = near.slice(near.lastIndexOf('\n') + 1)
  const words = allCode ? IN_CODE : IN_PROSE
  const typed = providers.map((provider) => typedFor(line, provider, words))
  const triggered = typed.some((each) => each?.trigger)
  return providers.flatMap(({ trigger, minLength, inCode }, index) => {
    const [first] = [trigger].flat()
    // In code the trigger is syntax, and is not for the list to add.
    const untriggered = asked && !triggered && !allCode && typeof first === 'string'
    const found = untriggered ? lastWord(line, words, first) : typed[index]
    if (!found) return []
    if (!asked && found.query.length < (minLength ?? (found.trigger ? 0 : 1))) return []
    // The word after a dot is a member, and none of the language's own.
    if (allCode && triggered && !found.trigger) return []
    if (!allCode && !inCode && (inOpenSpan(line) || mode.contextAt(state).inCode)) return []
    return {
      index,
      from: caret - found.length,
      trigger: found.trigger,
      query: found.query,
      allCode,
    }
  })
}
