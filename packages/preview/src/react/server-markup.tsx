'use client'

import type { ElementContent } from 'hast'
import { find, html } from 'property-information'
import { type ReactNode, useContext } from 'react'
import type { WidgetProps } from '../options'
import { escapeHtml } from '../shared/tree'
import { PreviewContext } from './context'

/** All that comes here is text and our own spans, which spares the page a whole serialiser. */
function toMarkup(nodes: ElementContent[]): string {
  let markup = ''
  for (const node of nodes) {
    if (node.type === 'text') markup += escapeHtml(node.value)
    if (node.type !== 'element') continue
    markup += '<span'
    for (const [name, value] of Object.entries(node.properties)) {
      const written = Array.isArray(value) ? value.join(' ') : value
      if (written !== undefined)
        markup += ` ${find(html, name).attribute}="${escapeHtml(`${written}`)}"`
    }
    markup += `>${toMarkup(node.children)}</span>`
  }
  return markup
}

/**
 * Content that depends on a grammar or library loaded on first use. The server may have had it
 * when the client does not yet, or the reverse, so React is told not to compare the two.
 */
export function ServerMarkup({ node, attributes, children }: WidgetProps): ReactNode {
  const { node: _node, ...own } = attributes
  const Tag = node.tagName as 'span'
  return useContext(PreviewContext).inherited ? (
    <Tag
      {...own}
      suppressHydrationWarning
      dangerouslySetInnerHTML={{ __html: node.data?.markup ?? toMarkup(node.children) }}
    />
  ) : (
    <Tag {...own}>{children}</Tag>
  )
}
