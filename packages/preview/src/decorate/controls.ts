import type { Root } from 'hast'
import { toString } from 'hast-util-to-string'
import type { DecorateTools } from '../options'
import { isElement, replaceElements } from '../shared/tree'

const LONGEST_NAME = 120
const NOT_THE_TASK = /^(?:[uo]l|pre|div|table|blockquote)$/

/** Names each checkbox after its task, and lets the keyboard reach whatever may scroll. */
export function decorateControls(tree: Root, { labels }: DecorateTools): void {
  replaceElements(tree, (node, parent) => {
    if (node.tagName === 'pre' || node.tagName === 'table') node.properties.tabIndex = 0
    if (node.tagName !== 'input') return
    const isTask = node.data?.attachments?.task !== undefined
    const name = (isTask ? parent.children : [])
      .filter((child) => !(isElement(child) && NOT_THE_TASK.test(child.tagName)))
      .map(toString)
      .join('')
    node.properties.ariaLabel ??=
      name.slice(0, LONGEST_NAME).replace(/\s+/g, ' ').trim() || labels.taskCheckbox
  })
}
