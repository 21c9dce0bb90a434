import type { Element, ElementContent } from 'hast'
import { type Jsx, toJsxRuntime } from 'hast-util-to-jsx-runtime'
import { isBlank } from '../shared/tree'

const keepProps = ((_type: unknown, props: unknown) => props) as Jsx

/** An element's properties as React props. */
export function attributesOf(node: Element, inSvg: boolean): Record<string, unknown> {
  if (Object.keys(node.properties).length === 0) return {}
  const props: unknown = toJsxRuntime(
    { type: 'element', tagName: node.tagName, properties: node.properties, children: [] },
    {
      Fragment: null,
      jsx: keepProps,
      jsxs: keepProps,
      space: inSvg ? 'svg' : 'html',
      ignoreInvalidStyle: true,
      // A style attribute in server HTML breaks a strict CSP.
      tableCellAlignToStyle: false,
    },
  )
  const attributes = props as Record<string, unknown>
  // For `![]()`: React warns that an empty address would fetch the page again.
  if (attributes.src === '') delete attributes.src
  // React knows this old attribute only in lower case.
  if (attributes.vAlign !== undefined) {
    attributes.valign = attributes.vAlign
    delete attributes.vAlign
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
