import type { Nodes } from 'mdast'
import type { Attachments } from '../../shared/attachments'
import { text } from '../../shared/tree'

/**
 * A Markdown node that reaches the sanitised tree as a `<span>` with attachments. It is not a text node,
 * so steps that look for links or line breaks in text leave it alone.
 */
export const literal = (value: string, attachments: Attachments): Nodes =>
  ({
    type: 'literal',
    value,
    data: { hName: 'span', attachments, hChildren: [text(value)] },
  }) as unknown as Nodes
