import type { Element, ElementContent, Root } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { Processor } from 'unified'
import { type Cargo, carry } from '../transform/cargo'
import { element, isElement, replaceElements } from '../tree'
import { addSyntax } from './add-syntax'

/*
 * A box is Markdown between an opening and a closing line. Each of those becomes a raw HTML tag, so
 * the HTML parser pairs them, and nesting, the depth limit and partial updates need nothing new.
 */

declare module '../transform/cargo' {
  interface Cargo {
    /** The line that closes a box. */
    boxEnd?: string
  }
}

export const COLONS = /^:{3,}$/
const LONGEST_LINE = 300

export type BoxSyntax = {
  first?: string
  /** What the box is to carry, if this line opens one. */
  opens(line: string): Cargo | undefined
  closes(line: string): boolean
}

function toTag(line: string, { opens, closes }: BoxSyntax): string | undefined {
  const cargo = opens(line)
  if (cargo) return toHtml(element('section', carry(cargo))).replace(/<\/section>$/, '')
  if (closes(line)) return `${toHtml(element('hr', carry({ boxEnd: line })))}</section>`
}

export function addBoxSyntax(processor: Processor, syntax: BoxSyntax): void {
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
  isElement(node) && node.data?.cargo?.boxEnd !== undefined

/** Replaces the boxes that `build` knows. A closing line that closes nothing is text again. */
export function replaceBoxes(
  tree: Root,
  build: (cargo: Cargo, content: ElementContent[]) => Element | undefined,
): void {
  const isBox = (node: Root | Element) => isElement(node, 'section') && node.data?.cargo
  replaceElements(tree, (node, parent) => {
    if (isEnd(node) && !isBox(parent)) return element('p', {}, [node.data!.cargo!.boxEnd!])
    if (!isBox(node)) return
    return build(
      node.data!.cargo!,
      node.children.filter((child) => !isEnd(child)),
    )
  })
}
