import type { Construct, Create, Extension, ParseContext } from 'micromark-util-types'
import type { Event, TokenizeContext } from 'micromark-util-types'
import { LimitError, MAX_DEPTH } from '../shared/limits'
import { ahead, parsing } from './context'
import { inWindows } from './inline-windows'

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

/**
 * After each line that lacks its quote's or item's prefix, micromark searches back to the start of
 * the paragraph, only to find it open. While it is, the line is unmarked for that one search.
 */
const withQuickLazyLines =
  (create: Create, { lazy }: ParseContext): Create =>
  (from) => {
    const flow = create(from)
    const { write } = flow
    let line = from!.line - 1
    let unmarked = false
    let open = -1
    const isOpen = (event?: Event) =>
      event?.[1].type === 'content' && !event[1].end && event[1].start.line < line
    flow.write = (chunks) => {
      if (unmarked) lazy[line] = true
      const events = write(chunks)
      unmarked = Boolean(lazy[++line])
      if (unmarked && !isOpen(flow.events[open])) open = flow.events.findLastIndex(isOpen)
      if ((unmarked &&= open >= 0)) lazy[line] = false
      return events
    }
    return flow
  }

const prepared = new WeakSet<ParseContext>()

function prepare(parser: ParseContext): void {
  prepared.add(parser)
  parser.text = inWindows(parser.text)
  parser.flow = withQuickLazyLines(parser.flow, parser)
  const { around } = parsing
  const labels = (kind: string) =>
    Object.assign([] as string[], { includes: (label: string) => around!.isDefined(kind + label) })
  if (around) Object.assign(parser, { defined: labels('['), gfmFootnotes: labels('^') })
}

/** A construct that never matches: micromark's only way to let an extension see the parser. */
const hook: Construct = {
  tokenize(_effects, _ok, nok) {
    if (!prepared.has(this.parser)) prepare(this.parser)
    checkLineDepth(this)
    return nok
  },
}

const containerStarts = [...'>*+-[0123456789'].map((char) => [char.charCodeAt(0), hook])

/** Lets a piece of a document see the definitions of the rest, and keeps parsing linear. */
export const parserHooks: Extension = {
  document: { null: [hook], ...Object.fromEntries(containerStarts) },
}
