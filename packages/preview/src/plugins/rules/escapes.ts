import type { Element, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { Syntax } from '../syntax/add-syntax'
import { literal } from '../syntax/literal'
import { attachmentsOf } from '../../shared/attachments'
import { isElement, joinTexts, text } from '../../shared/tree'

declare module '../../shared/attachments' {
  interface Attachments {
    escaped?: boolean
  }
}

/** Hides a character after a backslash from the patterns, so that `\==` is only two signs. */
export const escapes: Syntax = {
  place: 'text',
  first: '\\',
  judge(read, next) {
    if (read.length === 2) return literal(read[1]!, { escaped: true })
    return !read || /[!-/:-@[-`{-~]/.test(next) ? 'more' : undefined
  },
}

/** Makes plain text of them again. */
export function releaseEscapes(parent: Root | Element): void {
  parent.children = parent.children.map((child) => {
    if (attachmentsOf(child).escaped) return text(toString(child))
    if (isElement(child)) releaseEscapes(child)
    return child
  })
  joinTexts(parent)
}
