import type { Nodes } from 'mdast'
import type { State, Tokenizer } from 'micromark-util-types'
import type { Processor } from 'unified'
import { ahead, AWAITED, endsLater, onlyIf, parsing } from '../../parse/context'
import { element } from '../../shared/tree'
import { addConstruct, nodeOf } from '../syntax/add-syntax'

type Delimiters = { first: string; start: RegExp; end: RegExp }

export const DOLLARS: Delimiters = { first: '$', start: /\${2,}/y, end: /\${2,}/g }
export const BRACKETS: Delimiters = { first: '\\', start: /\\\[/y, end: /(?<!\\)\\\]/g }

const LINE_END = /\n|$/g
const BLANK_LINE = /\n[ \t]*\n/g

/** The node that remark-math would make, so that other plugins know it. */
function blockMath(value: string): Nodes {
  const code = element('code', { className: ['language-math', 'math-display'] }, [value])
  return { type: 'math', meta: null, value, data: { hName: 'pre', hChildren: [code] } }
}

/** Whether a formula that begins at `from` runs over lines, and ends where a line does. */
function isBlock(from: number, end: RegExp): boolean {
  const { text, find } = parsing
  const [lineEnd, close] = [find(LINE_END, from), find(end, from)]
  if (close >= 0 && close < lineEnd) return false
  // `$$5 a month` must not reach for a formula some paragraphs on.
  const blank = text.slice(from, lineEnd).trim() ? find(BLANK_LINE, from) : -1
  if (blank >= 0 && (close < 0 || blank < close)) return false
  if (close < 0) return endsLater(end, from)
  return !text.slice(close, find(LINE_END, close)).replace(end, '').trim()
}

const tokenizerFor = ({ start, end }: Delimiters): Tokenizer =>
  function (effects, ok, nok) {
    if (this.interrupt) return ok
    const opening = ahead(this, start)![0].length
    const close = parsing.find(end, this.now().offset + opening)
    const lines: string[] = []
    const nextLine: Tokenizer = (effects, ok, nok) => (code) => {
      effects.enter('lineEnding')
      effects.consume(code)
      effects.exit('lineEnding')
      return (next) => (this.parser.lazy[this.now().line] ? nok(next) : ok(next))
    }
    const done: State = (code) => {
      const tex = lines.join('\n').slice(opening).replace(end, '')
      nodeOf.set(effects.exit('addedSyntax'), blockMath(tex.trim()))
      return ok(code)
    }
    const atEdge: State = (code) => {
      if (code === null || (close >= 0 && this.now().offset > close)) return done(code)
      if (code < -2)
        return effects.attempt({ tokenize: nextLine, partial: true }, atEdge, done)(code)
      effects.enter('addedSyntaxLine')
      return inLine(code)
    }
    const inLine: State = (code) => {
      if (code !== null && code >= -2) return (effects.consume(code), inLine)
      lines.push(this.sliceSerialize(effects.exit('addedSyntaxLine')))
      return atEdge(code)
    }
    return (code) => (code === null ? nok(code) : (effects.enter('addedSyntax'), atEdge(code)))
  }

/** remark-math's block wants each `$$` alone on its line, and without that takes the rest of the text. */
export function addMathBlocks(processor: Processor, delimiters: Delimiters): void {
  const { first, start, end } = delimiters
  AWAITED.add(end)
  const construct = onlyIf({ tokenize: tokenizerFor(delimiters), concrete: true }, (context) => {
    const opening = ahead(context, start)
    return Boolean(opening && isBlock(opening.index + opening[0].length, end))
  })
  addConstruct(processor, 'flow', first, construct)
}
