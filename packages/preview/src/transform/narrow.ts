import type { Element, Root } from 'hast'
import { urlAttributes } from 'html-url-attributes'
import type { PreviewOptions } from '../options'
import { attachmentsOf } from '../shared/attachments'
import { isElement, replaceElements } from '../shared/tree'

/** Whether `allowedElements` and `disallowedElements` let a tag through. */
export const permits = (options: PreviewOptions, name: string): boolean =>
  options.allowedElements?.includes(name) !== false && !options.disallowedElements?.includes(name)

/** These only carry a plugin's syntax or a note's text to the step that builds its markup. */
const isCarrier = (node: Element): boolean =>
  /^(?:div|span|section)$/.test(node.tagName) && Boolean(node.data?.attachments)

/** Removes the other elements with their content, as react-markdown does. */
export function removeElements(parent: Root | Element, options: PreviewOptions): void {
  parent.children = parent.children.filter((child) => {
    if (!isElement(child)) return true
    if (attachmentsOf(child).note !== undefined && !permits(options, 'section')) return false
    removeElements(child, options)
    return isCarrier(child) || permits(options, child.tagName)
  })
}

/** One address of a srcset, which may hold commas, and what follows it up to the next. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)([^,]*)/g

/** Runs before the sanitiser, so what it returns is held to the same rules as a writer's address. */
export function transformUrls(
  tree: Root,
  transform: NonNullable<PreviewOptions['urlTransform']>,
): void {
  replaceElements(tree, (node) => {
    const { properties, tagName } = node
    for (const [key, value] of Object.entries(properties))
      if (key === 'srcSet')
        // Or a picture would get past an app's proxy for images.
        properties[key] = String(value).replace(
          CANDIDATE,
          (_, url, size) => (transform(url, 'src', node) ?? '') + size,
        )
      else if (Object.hasOwn(urlAttributes, key) && urlAttributes[key]?.includes(tagName) !== false)
        properties[key] = transform(String(value ?? ''), key, node)
  })
}

/** A copy of our own markup for footnotes, in which a banned element gives way to its content. */
export function withoutBanned(node: Element, options: PreviewOptions): Element {
  if (!options.allowedElements && !options.disallowedElements) return node
  const children = node.children.flatMap((child) => {
    if (!isElement(child)) return child
    const inner = withoutBanned(child, options)
    return /^(?:a|h2|ol|li)$/.test(child.tagName) && !permits(options, child.tagName)
      ? inner.children
      : inner
  })
  return { ...node, children }
}
