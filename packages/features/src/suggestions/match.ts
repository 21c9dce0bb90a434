import { contextAt, type TextState } from '@mdinput/core'
import type { CompletionProvider } from './types'

/** A provider that has something to complete: the text from `from` to the caret. */
export type Match = { index: number; from: number; trigger: string; query: string }

type Typed = Pick<Match, 'trigger' | 'query'> & { length: number }

/** This runs on every key, so it reads no further back than this. */
const REACH = 200

/**
 * What may stand before a word: a space, an opening sign, or a script that has no spaces. That
 * rules out the inside of an email address, a URL and a link's destination.
 */
const WORD_MAY_START =
  /(^|[\s[{>"'“‘«、。，！？（「\p{sc=Han}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}ー\p{Extended_Pictographic}\ufe0f]|(?<!\])\(|\|)[*_~]*$/u

const afterTrigger = (line: string, trigger: string): Typed | undefined => {
  const at = line.lastIndexOf(trigger)
  const query = line.slice(at + trigger.length)
  if (at < 0 || /\s/.test(query) || !WORD_MAY_START.test(line.slice(0, at))) return undefined
  return { trigger, query, length: line.length - at }
}

const byPattern = (line: string, { source, flags }: RegExp): Typed | undefined => {
  const found = new RegExp(`(?:${source})$`, flags.replace(/[gy]/g, '')).exec(line)
  if (!found) return undefined
  const [whole, query = whole] = found
  return { trigger: whole.slice(0, whole.lastIndexOf(query)), query, length: whole.length }
}

const lastWord = (line: string, trigger = ''): Typed | undefined => {
  const query = /[\p{L}\p{N}][\p{L}\p{N}\p{M}_'’-]*$/u.exec(line)?.[0] ?? ''
  const before = line.slice(0, line.length - query.length)
  return WORD_MAY_START.test(before) ? { trigger, query, length: query.length } : undefined
}

const typedFor = (line: string, { trigger }: CompletionProvider): Typed | undefined => {
  if (trigger === undefined) return lastWord(line)
  if (trigger instanceof RegExp) return byPattern(line, trigger)
  return [trigger]
    .flat()
    .flatMap((each) => afterTrigger(line, each) ?? [])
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
): Match[] => {
  const { value, selectionStart, selectionEnd: caret } = state
  if (selectionStart !== caret) return []
  const near = value.slice(Math.max(0, caret - REACH), caret)
  const line = near.slice(near.lastIndexOf('\n') + 1)
  const typed = providers.map((provider) => typedFor(line, provider))
  const triggered = typed.some((each) => each?.trigger)
  return providers.flatMap(({ trigger, minLength, inCode }, index) => {
    const [first] = [trigger].flat()
    const untriggered = asked && !triggered && typeof first === 'string'
    const found = untriggered ? lastWord(line, first) : typed[index]
    if (!found) return []
    if (!asked && found.query.length < (minLength ?? (found.trigger ? 0 : 1))) return []
    if (!inCode && (inOpenSpan(line) || contextAt(state).inCode)) return []
    return { index, from: caret - found.length, trigger: found.trigger, query: found.query }
  })
}
