'use client'

import { toMarkup } from '#html'
import { type ReactNode, useContext } from 'react'
import type { WidgetProps } from '../options'
import { PreviewContext } from './context'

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
