import type { Element, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import { attachmentsOf } from '../../shared/attachments'
import { isElement, joinTexts, text } from '../../shared/tree'

/** A character after a backslash is hidden from the patterns, so that `\==` is only two signs. This makes it text again. */
export function releaseEscapes(parent: Root | Element): void {
  parent.children = parent.children.map((child) => {
    if (attachmentsOf(child).escaped) return text(toString(child))
    if (isElement(child)) releaseEscapes(child)
    return child
  })
  joinTexts(parent)
}
