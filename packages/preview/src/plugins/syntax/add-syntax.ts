import type { Nodes } from 'mdast'
import type { Code, Construct, State, Token, Tokenizer } from 'micromark-util-types'
import type { Processor } from 'unified'

declare module 'micromark-util-types' {
  interface TokenTypeMap {
    addedSyntax: 'addedSyntax'
    addedSyntaxLine: 'addedSyntaxLine'
  }
}

/** A run of characters that the parser takes as one node, and reads no Markdown in. */
export type Syntax = {
  /** `flow` takes a line of its own. */
  place: 'text' | 'flow'
  /** Its first character, if that is always the same. */
  first?: string
  /**
   * Is asked before each character, and answers with the finished node, with `'more'`, or with
   * nothing if this is not the syntax after all. `next` and `before` are empty at the text's ends.
   */
  judge(read: string, next: string, before: string): Nodes | 'more' | undefined
}

/** Keeps a false start from reading to the end of a long paragraph. */
const LONGEST = 2500

/** micromark has negative codes for line endings, a tab and the columns that a tab fills. */
const toChar = (code: Code): string =>
  code === null ? '' : code < -2 ? '\n' : code < 0 ? ' ' : String.fromCharCode(code)

export const nodeOf = new WeakMap<Token, Nodes>()

const tokenizerFor = ({ judge }: Syntax): Tokenizer =>
  function (effects, ok, nok) {
    const before = this.events.at(-1)?.[1].type === 'addedSyntax' ? '' : toChar(this.previous)
    let read = ''
    let inLine = false

    const step: State = (code) => {
      const next = toChar(code)
      const verdict = read.length > LONGEST ? undefined : judge(read, next, before)
      if (!verdict || (verdict === 'more' ? !next : !read)) return nok(code)
      if (inLine && (verdict !== 'more' || next === '\n')) effects.exit('addedSyntaxLine')
      if (verdict !== 'more') {
        nodeOf.set(effects.exit('addedSyntax'), verdict)
        return ok(code)
      }
      if (!read) effects.enter('addedSyntax')
      if (next === '\n') effects.enter('lineEnding')
      else if (!inLine) effects.enter('addedSyntaxLine')
      effects.consume(code)
      inLine = next !== '\n'
      if (!inLine) effects.exit('lineEnding')
      read += next
      return step
    }
    return step
  }

/** Teaches the parser a syntax. So it is never found in code, and a backslash escapes it. */
export const addSyntax = (processor: Processor, syntax: Syntax): void =>
  addConstruct(processor, syntax.place, syntax.first, { tokenize: tokenizerFor(syntax) })

/** For a construct that makes an `addedSyntax` token, and puts its node in `nodeOf`. */
export function addConstruct(
  processor: Processor,
  place: Syntax['place'],
  first: string | undefined,
  construct: Construct,
): void {
  const data = processor.data()
  data.micromarkExtensions ??= []
  data.micromarkExtensions.push({ [place]: { [first?.charCodeAt(0) ?? 'null']: [construct] } })
  data.fromMarkdownExtensions ??= []
  data.fromMarkdownExtensions.push({
    enter: {
      addedSyntax(token) {
        this.enter(nodeOf.get(token)!, token)
      },
    },
    exit: {
      addedSyntax(token) {
        this.exit(token)
      },
    },
  })
}
