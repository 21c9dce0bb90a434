import {
  ADDRESS_BEFORE_STOP,
  type Dialect,
  HTML_ENDS,
  isAboutTag,
  matchAt,
  searchIn,
} from '@mdinput/core'
import { lineEnd } from '@mdinput/text'
import type { Nodes, RootContent } from 'mdast'
import { fromMarkdown } from 'mdast-util-from-markdown'
import { gfmFromMarkdown } from 'mdast-util-gfm'
import { htmlFlow } from 'micromark-core-commonmark'
import { cjkFriendlyExtension } from 'micromark-extension-cjk-friendly'
import { gfmStrikethroughCjkFriendly } from 'micromark-extension-cjk-friendly-gfm-strikethrough'
import { gfmAutolinkLiteral } from 'micromark-extension-gfm-autolink-literal'
import { gfmFootnote } from 'micromark-extension-gfm-footnote'
import { gfmTable } from 'micromark-extension-gfm-table'
import { gfmTaskListItem } from 'micromark-extension-gfm-task-list-item'
import type { Construct, Extension } from 'micromark-util-types'
import type { Claim } from '../mdast/context'
import { withAddresses } from '../mdast/inline'
import { LimitError } from '../shared/limits'
import { adapterFor } from './adapter'
import type { AddedSyntax } from './added-syntax'

/** A construct that is tried only at the offsets where `applies` says so. */
const onlyIf = (construct: Construct, applies: (offset: number) => boolean): Construct => ({
  ...construct,
  tokenize(effects, ok, nok) {
    return applies(this.now().offset) ? construct.tokenize.call(this, effects, ok, nok) : nok
  },
})

/** As in our parser, HTML begins no block if it has no end, or if the line is a sentence about a tag. */
function htmlBlocks(text: string, dialect: Dialect, { extensions }: AddedSyntax): Extension {
  if (extensions.some(({ disable }) => disable?.null?.includes('htmlFlow'))) return {}
  const search = searchIn(text)
  const construct = onlyIf(htmlFlow, (at) => {
    const end = HTML_ENDS.find(([opening]) => matchAt(opening, text, at))?.[1]
    return end ? Boolean(search(end, at)) : !isAboutTag(text.slice(at, lineEnd(text, at)), dialect)
  })
  return {
    disable: { null: ['htmlFlow'] },
    flow: { 60: { ...construct, name: 'closedHtmlFlow', add: 'after' } },
  }
}

/** As in our parser, an address before CJK punctuation is left to the second search. */
function addresses(text: string): Extension {
  const applies = (at: number): boolean => !matchAt(ADDRESS_BEFORE_STOP, text, at)
  const entries = Object.entries(gfmAutolinkLiteral().text!).map(([code, constructs = []]) => [
    code,
    [constructs].flat().map((construct) => onlyIf(construct, applies)),
  ])
  return { text: Object.fromEntries(entries) }
}

function linkAddresses(parent: Nodes): void {
  if (!('children' in parent) || parent.type === 'link' || parent.type === 'linkReference') return
  parent.children.forEach(linkAddresses)
  parent.children = (parent.children as RootContent[]).flatMap((node): RootContent[] =>
    node.type === 'text' ? withAddresses(node) : [node],
  ) as never
}

/** Reads a text for an app whose remark plugins add syntax. micromark is given extensions, and nothing else. */
export function parseWithMicromark(
  text: string,
  claims: Claim[],
  dialect: Dialect,
  added: AddedSyntax,
): RootContent[] {
  const [ownSyntax, ownNodes] = adapterFor(text, claims)
  try {
    return fromMarkdown(text, {
      // Where two begin at one character, the later one is tried first.
      extensions: [
        ...[
          htmlBlocks(text, dialect, added),
          addresses(text),
          gfmTable(),
          gfmFootnote(),
          gfmTaskListItem(),
        ],
        ...[
          cjkFriendlyExtension(),
          gfmStrikethroughCjkFriendly({ singleTilde: dialect.singleTilde }),
        ],
        ownSyntax,
        ...added.extensions,
      ],
      mdastExtensions: [
        gfmFromMarkdown().map((extension) => ({ ...extension, transforms: [] })),
        ownNodes,
        { transforms: [linkAddresses] },
        ...added.mdastExtensions,
      ],
    }).children
  } catch (thrown) {
    // Its passes recurse before the depth can be checked. Firefox has its own wording.
    const isOverflow = /call stack size|too much recursion/i.test(String(thrown))
    throw isOverflow ? new LimitError('depth') : thrown
  }
}
