import type { Element, ElementContent, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Processor } from 'unified'
import { type Attachments, carry } from '../../shared/attachments'
import { element, isElement, replaceElements } from '../../shared/tree'
import { addSyntax } from './add-syntax'

/*
 * A box is Markdown between an opening and a closing line. Each of those becomes a raw HTML tag, so
 * the HTML parser pairs them, and nesting, the depth limit and partial updates need nothing new.
 */

declare module '../../shared/attachments' {
  interface Attachments {
    /** The line that closes a box. */
    boxEnd?: string
  }
}

export const COLONS = /^:{3,}$/
const LONGEST_LINE = 300

export type ContainerSyntax = {
  first?: string
  /** What the box is to carry, if this line opens one. */
  opens(line: string): Attachments | undefined
  closes(line: string): boolean
}

function toTag(line: string, { opens, closes }: ContainerSyntax): string | undefined {
  const attachments = opens(line)
  if (attachments) return toHtml(element('section', carry(attachments))).replace(/<\/section>$/, '')
  if (closes(line)) return `${toHtml(element('hr', carry({ boxEnd: line })))}</section>`
}

export function addContainerSyntax(processor: Processor, syntax: ContainerSyntax): void {
  addSyntax(processor, {
    place: 'flow',
    first: syntax.first,
    judge(read, next) {
      if (next && next !== '\n') return read.length < LONGEST_LINE ? 'more' : undefined
      const value = toTag(read.trim(), syntax)
      return value ? { type: 'html', value } : undefined
    },
  })
}

const isEnd = (node: ElementContent): boolean =>
  isElement(node) && node.data?.attachments?.boxEnd !== undefined

/** Replaces the boxes that `build` knows. A closing line that closes nothing is text again. */
export function replaceContainers(
  tree: Root,
  build: (attachments: Attachments, content: ElementContent[]) => Element | undefined,
): void {
  const isBox = (node: Root | Element) => isElement(node, 'section') && node.data?.attachments
  replaceElements(tree, (node, parent) => {
    if (isEnd(node) && !isBox(parent)) return element('p', {}, [node.data!.attachments!.boxEnd!])
    if (!isBox(node)) return
    return build(
      node.data!.attachments!,
      node.children.filter((child) => !isEnd(child)),
    )
  })
}
