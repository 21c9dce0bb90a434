import type { Element, ElementContent } from 'hast'
import { find, hastToReact, html, svg } from 'property-information'
import styleToJs from 'style-to-js'
import { isBlank } from '../shared/tree'

function toStyle(style: string): object {
  try {
    return styleToJs(style, { reactCompat: true })
  } catch {
    // A browser would ignore it too.
    return {}
  }
}

/** An element's properties as React props. */
export function attributesOf({ properties }: Element, inSvg: boolean): Record<string, unknown> {
  const attributes: Record<string, unknown> = {}
  for (const key in properties) {
    const value = properties[key]
    if (value === null || value === undefined || Number.isNaN(value) || key === 'children') continue
    // For `![]()`: React warns that an empty address would fetch the page again.
    if (key === 'src' && value === '') continue
    const { property, attribute, space, commaSeparated } = find(inSvg ? svg : html, key)
    // React knows `valign` only in lower case.
    const name = space && key !== 'vAlign' ? (hastToReact[property] ?? property) : attribute
    if (name === 'style' && typeof value === 'string') attributes.style = toStyle(value)
    else attributes[name] = Array.isArray(value) ? value.join(commaSeparated ? ', ' : ' ') : value
  }
  return attributes
}

const HOLDS_NO_TEXT = /^(?:table|thead|tbody|tfoot|tr|colgroup)$/

/** React rejects white space between a table's rows and cells. */
export const childrenOf = (node: Element): ElementContent[] =>
  node.children.filter(
    (child) =>
      child.type === 'element' ||
      (child.type === 'text' && !(HOLDS_NO_TEXT.test(node.tagName) && isBlank(child))),
  )
