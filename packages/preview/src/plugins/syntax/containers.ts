import type { Element, ElementContent, Root } from 'hast'
import type { Processor } from 'unified'
import { type Attachments, attachmentsOf } from '../../shared/attachments'
import { replaceElements } from '../../shared/tree'
import { addSyntax } from './add-syntax'

/*
 * A container is Markdown between an opening and a closing line. Each of those becomes a raw HTML tag,
 * so pairing, nesting, the depth limit and partial updates need nothing new.
 */

export const COLONS = /^:{3,}$/
const LONGEST_LINE = 300

export type ContainerSyntax = {
  first?: string
  /** What to attach to the container, if this line opens one. */
  opens(line: string): Attachments | undefined
  closes(line: string): boolean
}

export function addContainerSyntax(processor: Processor, syntax: ContainerSyntax): void {
  addSyntax(processor, {
    place: 'flow',
    first: syntax.first,
    judge(read, next) {
      if (next && next !== '\n') return read.length < LONGEST_LINE ? 'more' : undefined
      const line = read.trim()
      const opened = syntax.opens(line)
      if (!opened && !syntax.closes(line)) return undefined
      const value = opened ? '<section>' : '</section>'
      return { type: 'html', value, data: { attachments: { ...opened, line } } }
    },
  })
}

/** Replaces the containers that `build` knows. */
export const replaceContainers = (
  tree: Root,
  build: (attachments: Attachments, content: ElementContent[]) => Element | undefined,
): void =>
  replaceElements(tree, (node) =>
    node.tagName === 'section' ? build(attachmentsOf(node), node.children) : undefined,
  )
