import type { Construct, Extension, ParseContext, TokenizeContext } from 'micromark-util-types'
import { LimitError, MAX_DEPTH } from '../shared/limits'
import { inWindows } from './inline-windows'

/** Whether the document defines a label. Link labels begin with `[`, footnote labels with `^`. */
export type IsDefined = (label: string) => boolean

/** A construct that never matches: micromark's only way to let an extension see the parser. */
const observer = (observe: (context: TokenizeContext) => void): Construct => ({
  tokenize(_effects, _ok, nok) {
    observe(this)
    return nok
  },
})

const LEVEL_PREFIXES = new Set([
  'blockQuotePrefix',
  'listItemPrefix',
  'listItemIndent',
  'gfmFootnoteDefinitionLabel',
  'gfmFootnoteDefinitionIndent',
])

/** Stops at the line that nests too deeply: parsing on would take time cubic in the depth. */
function checkLineDepth(context: TokenizeContext): void {
  const { line, column } = context.now()
  if (column < MAX_DEPTH / 2) return
  let depth = 0
  for (let i = context.events.length - 1; i >= 0; i--) {
    const [kind, token] = context.events[i]!
    if (kind !== 'enter') continue
    if (token.start.line < line) break
    if (LEVEL_PREFIXES.has(token.type) && ++depth > MAX_DEPTH) throw new LimitError('depth')
  }
}

/** Lets a piece of a document see the definitions of the rest, and keeps parsing linear. */
export function parserHooks(isDefined: IsDefined): Extension {
  const prepared = new WeakSet<ParseContext>()
  const labels = (kind: string) =>
    Object.assign([] as string[], { includes: (label: string) => isDefined(kind + label) })

  const hook = observer((context) => {
    const { parser } = context
    if (!prepared.has(parser)) {
      prepared.add(parser)
      Object.assign(parser, {
        defined: labels('['),
        gfmFootnotes: labels('^'),
        text: inWindows(parser.text),
      })
    }
    checkLineDepth(context)
  })
  const containerStarts = [...'>*+-[0123456789'].map((char) => [char.charCodeAt(0), hook])
  return { document: { null: [hook], ...Object.fromEntries(containerStarts) } }
}
