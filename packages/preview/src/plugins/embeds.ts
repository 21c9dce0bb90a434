import type { Element, ElementContent, Root } from 'hast'
import { idPrefixOf, type DecorateTools, type PreviewPlugin } from '../options'
import { sanitizeElements } from '../syntax/sanitize-elements'
import { blockCommand } from '../syntax/command'
import { carrier, type DrawnInline } from '../syntax/drawn'
import { element, isBlank, isElement, isVerbatim, text, withData } from '../shared/tree'
import { permits } from '../transform/narrow'
import { Frame } from './embeds/frame'
import { toCard, toFacade, toHint } from './embeds/markup'
import { createRegistry, resolveTag } from './embeds/registry'
import type { EmbedFrame, EmbedsOptions } from './embeds/types'

export type {
  Embed,
  EmbedCard,
  EmbedContent,
  EmbedFrame,
  EmbedsOptions,
  EmbedTag,
} from './embeds/types'

declare module '../shared/attachments' {
  interface Attachments {
    /** A tag as it was written. */
    embed?: string
  }
}

const syntax: DrawnInline = {
  name: 'embed',
  role: 'atom',
  fillsLine: true,
  pattern: /\{%(?<text>(?:(?!\{%)[^\n`]){0,2496}?)%\}/dg,
  partial: /\{(?:%[^{}\n]*)?$/,
  toMdast: ({ written }) => carrier('embed', written, { embed: written }),
}

/** Whether the child has a line of a paragraph to itself. */
function isAlone(parent: Root | Element, index: number): boolean {
  const endsLine = (node: ElementContent | undefined, edge: RegExp) =>
    !node ||
    isElement(node, 'br') ||
    (node.type === 'text' && (isBlank(node) ? node.value.includes('\n') : edge.test(node.value)))
  return (
    isElement(parent, 'p') &&
    endsLine(parent.children[index - 1], /\n$/) &&
    endsLine(parent.children[index + 1], /^\n/)
  )
}

function decorate(tree: Root, tools: DecorateTools, options: EmbedsOptions): void {
  const toContent = (written: string, alone: boolean): Element => {
    const found = resolveTag(written, createRegistry(options), options, tools.labels)
    if (typeof found === 'string') return toHint(written, found)
    if (found.type === 'card' || found.type === 'frame') {
      const needs = found.type === 'card' ? ['a'] : ['a', 'iframe']
      if (!needs.every((name) => permits(tools.options, name)))
        return element('span', {}, [written])
      const shown = found.type === 'card' ? toCard(found, alone) : toFacade(found, tools.labels)
      // For a copy that is pasted into the field.
      shown.properties.dataWritten = written
      const address = found.href ?? (found as EmbedFrame).src
      return withData(shown, { plainText: () => address })
    }
    const render = () => sanitizeElements(found.content, idPrefixOf(tools.options))
    return element('span', {}, [], { state: written, render })
  }

  // Inside a link, a card or a button would be a link within a link.
  const walk = (parent: Root | Element, asText: boolean) =>
    parent.children.forEach((node, index) => {
      if (!isElement(node)) return
      const written = node.data?.attachments?.embed
      if (written === undefined) walk(node, asText || node.tagName === 'a' || isVerbatim(node))
      else
        parent.children[index] = asText ? text(written) : toContent(written, isAlone(parent, index))
    })
  walk(tree, false)
}

const command = blockCommand(
  'insertEmbed',
  'M5 4h10a2 2 0 0 1 2 2v8a2 2 0 0 1-2 2H5a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2m3.5 3.5v5l4-2.5z',
  ['{% embed ', 'https://', ' %}'],
)

/** Liquid-style tags such as `{% youtube ID %}`. Nothing is fetched until a reader clicks. */
export function embeds(options: EmbedsOptions = {}): PreviewPlugin {
  // A wrong registry is the developer's to fix, so it throws here rather than shows later.
  createRegistry(options)
  return {
    name: 'embeds',
    syntax: [syntax],
    decorate: [decorate, options],
    widgets: { frame: Frame },
    commands: [command],
  }
}
