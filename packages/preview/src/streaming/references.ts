import type { Nodes } from 'mdast'

/** Whether a text may have a reference whose definition is still to come. */
export const mayAwaitDefinition = (text: string): boolean => /\]\[|\[\^|!\[/.test(text)

/** An image, a footnote, or a link's label. Not the `[j]` of `m[i][j]`, nor a citation such as `[1][2]`. */
const AWAITING =
  /(?<!\w)!\[[^[\]]*\](?:\[[^[\]]*\])?|\[\^[\p{L}\d_-]+\]|(?<=\])(?<!\w(?:\[[^[\]]{0,40}\]){1,4})\[(?=\d*\p{L})[^[\]]*\]/gu

/** Holds back the words of references that have no definition yet, since those would go when it arrives. */
export function holdReferences(node: Nodes): void {
  if (node.type === 'text') node.value = node.value.replace(AWAITING, '')
  else if ('children' in node) node.children.forEach(holdReferences)
}
