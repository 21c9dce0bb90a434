import type { Nodes } from 'mdast'
import { type Cargo, carry } from '../transform/cargo'
import { text } from '../tree'

/**
 * A Markdown node that reaches the sanitised tree as a `<span>` with cargo. It is not a text node,
 * so steps that look for links or line breaks in text leave it alone.
 */
export const parcel = (value: string, cargo: Cargo): Nodes =>
  ({
    type: 'parcel',
    value,
    data: { hName: 'span', hProperties: carry(cargo), hChildren: [text(value)] },
  }) as unknown as Nodes
