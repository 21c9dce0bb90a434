import type { Element, Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { DecorateTools } from '../options'
import { attachmentsOf } from '../shared/attachments'
import { element, isElement, replaceElements, withData } from '../shared/tree'
import { codeIn } from './code/code-block'

const LONGEST_NAME = 120
const NOT_THE_TASK = /^(?:[uo]l|pre|div|table|blockquote)$/

const taskIn = (parent: Root | Element): string =>
  parent.children
    .filter((child) => !(isElement(child) && NOT_THE_TASK.test(child.tagName)))
    .map(toString)
    .join('')
    .slice(0, LONGEST_NAME)
    .replace(/\s+/g, ' ')
    .trim()

function takeNotes(parent: Element, notes: Element[] = []): Element[] {
  parent.children = parent.children.filter((child) => {
    if (!isElement(child)) return true
    return attachmentsOf(child).noteReference ? !notes.push(child) : takeNotes(child, notes)
  })
  return notes
}

/** Adds what single elements need for the keyboard, screen readers and the style sheet. */
export function decorateElements(tree: Root, { labels, options }: DecorateTools): void {
  replaceElements(tree, (node, parent) => {
    const { tagName, properties } = node
    const { task, isSource } = attachmentsOf(node)
    // Whatever may scroll.
    if (tagName === 'pre' || tagName === 'table') properties.tabIndex = 0
    if (tagName === 'input')
      properties.ariaLabel ??= (task !== undefined && taskIn(parent)) || labels.taskCheckbox
    // A selector cannot tell `type="a"` from `type="A"`.
    if (tagName === 'ol' && properties.type) properties.dataType = properties.type
    if (isSource) properties.className = ['md-source']
    // Only the outermost, since a browser passes over the text of those within that have it too.
    if (options.dir === 'auto' && parent === tree && !codeIn(node)) properties.dir ??= 'auto'
    // A link cannot hold another, so a footnote's follows it.
    const notes = tagName === 'a' ? takeNotes(node) : []
    if (notes.length > 0) return element('span', {}, [node, ...notes])
    if (tagName === 'source' && String(properties.media).includes('prefers-color-scheme'))
      return withData(node, { widget: 'themedSource' })
  })
}
