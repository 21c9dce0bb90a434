import type { Nodes, Root } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import { gfm } from 'micromark-extension-gfm'

/** micromark with GFM and its CJK extensions. It shares no code with our parser. */
export const byMicromark = (text: string): Root =>
  fromMarkdown(text, {
    extensions: [gfm(), cjkFriendlyExtension(), gfmStrikethroughCjkFriendly()],
    mdastExtensions: [gfmFromMarkdown()],
  })

/** A tree without the keys that `omitted` names. */
export const without = (tree: Nodes, ...omitted: string[]): unknown =>
  JSON.parse(JSON.stringify(tree, (key, value) => (omitted.includes(key) ? undefined : value)))
