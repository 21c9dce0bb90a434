import {
  asideSyntax,
  dollarBlock,
  doubleDollars,
  frontMatterSyntax,
  singleDollars,
} from './built-in'
import type { BlockSyntax, InlineSyntax, Syntax, TopSyntax } from './definition'

/** A preview plugin, as far as a field needs it: for the syntax that it adds. */
export type FieldPlugin = {
  /** The plugin's name, such as `math`. */
  name: string
  /** @internal */
  syntax?: readonly Syntax[]
  /** @internal */
  sanitize?: { tagNames?: string[] | null }
}

/** The options of a preview that change how a text is read. */
export type DialectOptions = {
  plugins?: readonly FieldPlugin[]
  singleTilde?: boolean
  html?: string
  sanitize?: FieldPlugin['sanitize']
}

/** CommonMark, GFM and the syntax of some plugins. A field or a preview owns one. */
export type Dialect = {
  inline: readonly InlineSyntax[]
  blocks: readonly BlockSyntax[]
  top?: TopSyntax
  singleTilde: boolean
  /** The tags that are rendered beyond the usual ones, or false if all HTML is text. */
  tags: readonly string[] | false
  /** Whether a verbatim block with no end takes the rest of the text, as a fence does. */
  isOpenEnded?: boolean
}

/** Each has one bit of a token's formats. */
const MOST_MARKS = 23

export function createDialect({
  plugins = [],
  singleTilde = true,
  html,
  sanitize,
}: DialectOptions): Dialect {
  if (!Array.isArray(plugins as unknown))
    throw new TypeError('mdinput: plugins takes an array, such as [math()].')
  const all = plugins.flatMap((plugin) => plugin?.syntax ?? [])
  const marks = all.filter(({ role }) => role === 'mark')
  if (marks.length > MOST_MARKS)
    throw new RangeError(`mdinput: at most ${MOST_MARKS} inline syntaxes can hold Markdown.`)
  return {
    inline: all.filter((each) => each.role === 'mark' || each.role === 'atom') as InlineSyntax[],
    blocks: all
      .filter((each): each is BlockSyntax => each.role === 'container' || each.role === 'verbatim')
      .sort((a, b) => Number(a.yields ?? 0) - Number(b.yields ?? 0)),
    top: all.find((each) => each.role === 'top'),
    singleTilde,
    tags:
      html !== 'text' &&
      [...plugins, { sanitize }].flatMap((each) => each?.sanitize?.tagNames ?? []),
  }
}

/** Plugins are often written inline, so dialects are compared by what they read. */
export const keyOfDialect = (dialect: Dialect): string =>
  JSON.stringify(dialect, (_, value) => (value instanceof RegExp ? String(value) : value))

/** For a field that is given no plugins, and so cannot know what will show its text. */
export const defaultDialect: Dialect = {
  inline: [...singleDollars, doubleDollars],
  blocks: [dollarBlock, asideSyntax('[a-z]+')],
  // Not a divider that a blank line and prose follow.
  top: frontMatterSyntax(`(?:[\\w#"']|\\s*[\\w-]+:)`),
  singleTilde: true,
  tags: [],
  isOpenEnded: true,
}
