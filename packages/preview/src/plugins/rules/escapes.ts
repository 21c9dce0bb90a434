import type { Element, Root, RootContent } from 'hast'
import { toString } from 'hast-util-to-string'
import type { Syntax } from '../syntax/add-syntax'
import { literal } from '../syntax/literal'
import { isElement, text } from '../../shared/tree'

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
  const children: RootContent[] = []
  for (const child of parent.children) {
    const node =
      isElement(child) && child.data?.attachments?.escaped ? text(toString(child)) : child
    const last = children.at(-1)
    if (node.type === 'element') releaseEscapes(node)
    if (node.type === 'text' && last?.type === 'text') last.value += node.value
    else children.push(node)
  }
  parent.children = children
}
