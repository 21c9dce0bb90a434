import { gfmFromMarkdown } from 'mdast-util-gfm'
import { htmlFlow } from 'micromark-core-commonmark'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmTable } from 'micromark-extension-gfm-table'
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item'
import type { Construct, Extension, TokenizeContext } from 'micromark-util-types'
import remarkCjkFriendly from 'remark-cjk-friendly/parseOnly'
import remarkCjkStrikethrough from 'remark-cjk-friendly-gfm-strikethrough/parseOnly'
import remarkParse from 'remark-parse'
import type { PluggableList, Processor } from 'unified'
import { LimitError } from '../shared/limits'
import { findLinks, withAutolinks } from './autolinks'
import { ahead, endsLater, finderIn, onlyIf, parsing } from './context'
import { parserHooks } from './parser-hooks'
import { END_OPTIONAL, isVoid } from './tags'

/** The HTML blocks that no blank line ends, and what does end them. */
const ENDS: [RegExp, RegExp][] = [
  [/<(?:pre|script|style|textarea)(?![^\s>])/iy, /<\/(?:pre|script|style|textarea)>/gi],
  [/<!--/y, /-->/g],
  [/<\?/y, /\?>/g],
  [/<!\[CDATA\[/y, /\]\]>/g],
  [/<![a-z]/iy, />/g],
]
/** One tag opened far past the limit on depth, which is refused without reading on. */
const FLOOD = /<([a-z]+)(?: [^<>]*)?(?<!\/)>(?:[^<\n]*\n?<\1(?: [^<>]*)?(?<!\/)>){1000}/y
const TAG_IN_PROSE = /<\/?([a-z][a-z\d]*)>[ ,.:]+[^\s<]/iy

/** Not if it would take the rest of the text, or if it is a sentence about a tag. */
function beginsHtml(context: TokenizeContext): boolean {
  // We switch micromark's own off once. A second time is a plugin that wants no HTML blocks.
  const off = context.parser.constructs.disable.null!
  if (off.indexOf('htmlFlow') < off.lastIndexOf('htmlFlow')) return false
  const flood = ahead(context, FLOOD)?.[1]
  if (flood && parsing.allowsTag?.(flood) && !isVoid(flood) && !END_OPTIONAL.test(flood))
    throw new LimitError('depth')
  const end = ENDS.find(([start]) => ahead(context, start))?.[1]
  if (end) return endsLater(end, context.now().offset)
  const name = ahead(context, TAG_IN_PROSE)?.[1]
  return !name || parsing.allowsTag?.(name.toLowerCase()) !== false
}

const htmlBlocks: Extension = {
  disable: { null: ['htmlFlow'] },
  flow: { 60: { ...onlyIf(htmlFlow, beginsHtml), name: 'closedHtmlFlow', add: 'after' } },
}

const DELIMITER_ROW = /^[ \t>]*(?:[|:]|-+[ \t]*[|:])/m
const BEFORE_DELIMITER_ROW = /[^\n]*\n[ \t>]*[|:-]/y

/** Without this, every line of prose is read once more as a header row. */
const mayBeTable = (context: TokenizeContext): boolean =>
  Boolean(ahead(context, BEFORE_DELIMITER_ROW)) ||
  /^table/.test(
    context.events.findLast(([, { type }]) => !/^line(?:Ending|Prefix)$/.test(type))?.[1].type ??
      '',
  )

/** remark-gfm's parser without its serialiser. An app's own remark-gfm lends only its options. */
function remarkGfmParser(this: Processor): void {
  const given = this.attachers.map(
    ([, options]) => options as { singleTilde?: boolean } | undefined,
  )
  const singleTilde = given.find((options) => options?.singleTilde !== undefined)?.singleTilde
  const tables = { null: onlyIf(gfmTable().flow!.null as Construct, mayBeTable) }
  const autolinks = withAutolinks(gfmAutolinkLiteral().text!)
  const data = this.data()
  // micromark reads its extensions anew for each text.
  const forEachText = {
    get flow() {
      return DELIMITER_ROW.test(parsing.text) ? tables : {}
    },
    get text() {
      return autolinks()
    },
  }
  data.micromarkExtensions = [htmlBlocks, forEachText, gfmFootnote(), gfmTaskListItem()]
  data.fromMarkdownExtensions = gfmFromMarkdown().map((extension) => ({
    ...extension,
    transforms: (extension.transforms ?? []).map((search) => (tree) => findLinks(tree, search)),
  }))
  remarkCjkFriendly.call(this)
  remarkCjkStrikethrough.call(this, { singleTilde })

  const parse = this.parser!
  this.parser = (markdown, file) => {
    Object.assign(parsing, { text: markdown, find: finderIn(markdown) })
    return parse(markdown, file)
  }
}

/** remark-gfm's has lists of constructs, where ours has the table alone. */
const isGfm = ({ flow, text }: Extension): boolean =>
  Boolean(text) && Array.isArray(flow?.null) && flow.null.some(({ name }) => name === 'table')

function remarkHooks(this: Processor): void {
  const data = this.data()
  data.micromarkExtensions = [...data.micromarkExtensions!.filter((e) => !isGfm(e)), parserHooks]
}

/** The steps that read Markdown, around those of the app's plugins. */
export const markdownSteps = (plugins: PluggableList): PluggableList => [
  remarkParse,
  remarkGfmParser,
  ...plugins,
  remarkHooks,
]
