import type { Construct, Extension, ParseContext, TokenizeContext } from 'micromark-util-types'
import { LimitError, MAX_DEPTH } from '../shared/limits'
import { ahead, parsing } from './context'
import { hasManyMarks, inWindows } from './inline-windows'
import { stayLinear } from './stay-linear'

const LEVEL_PREFIX =
  /^(?:blockQuotePrefix|listItem(?:Prefix|Indent)|gfmFootnoteDefinition(?:Label|Indent))$/
const MARKERS = new RegExp(`(?:(?:[-+*]|\\d{1,9}[.)])[ \\t]{1,4}|> ?){${MAX_DEPTH + 1}}`, 'y')
const RULE = /(?:> ?)*(?:-[- \t]*|\*[* \t]*)$/my

/** Stops at the line that nests too deeply: parsing on would take time cubic in the depth. */
function checkLineDepth(context: TokenizeContext): void {
  const { line, column } = context.now()
  if (ahead(context, MARKERS) && !ahead(context, RULE)) throw new LimitError('depth')
  if (column < MAX_DEPTH / 2) return
  let depth = 0
  for (let i = context.events.length - 1; i >= 0; i--) {
    const [kind, token] = context.events[i]!
    if (kind !== 'enter') continue
    if (token.start.line < line) break
    if (LEVEL_PREFIX.test(token.type) && ++depth > MAX_DEPTH) throw new LimitError('depth')
  }
}

const prepared = new WeakSet<ParseContext>()

/** Shorter text is read quickly enough as it is. */
const LONG = 1000

function prepare(document: TokenizeContext): void {
  const { parser } = document
  const { around, text } = parsing
  prepared.add(parser)
  if (hasManyMarks(text)) parser.text = inWindows(parser.text)
  if (text.length > LONG) stayLinear(document, text)
  const labels = (kind: string) =>
    Object.assign([] as string[], { includes: (label: string) => around!.isDefined(kind + label) })
  if (around) Object.assign(parser, { defined: labels('['), gfmFootnotes: labels('^') })
}

/** A construct that never matches: micromark's only way to let an extension see the parser. */
const hook: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!prepared.has(this.parser)) prepare(this)
    checkLineDepth(this)
    return nok
  },
}

/** This is tried after a line's containers. Each further key makes every parser slower to start. */
const ON_EACH_LINE = { null: hook }
const AT_EVERY_LEVEL = {
  ...ON_EACH_LINE,
  ...Object.fromEntries([...'>*+-[0123456789'].map((char) => [char.charCodeAt(0), hook])),
}
const MAY_BE_DEEP = /^(?:[ \t>*+\d.)-]|\[\^[^\]\s]{1,999}\]:){25}/m

/** Lets a piece of a document see the definitions of the rest, and keeps parsing linear. */
export const parserHooks: Extension = {
  get document() {
    return MAY_BE_DEEP.test(parsing.text) ? AT_EVERY_LEVEL : ON_EACH_LINE
  },
}
