import type { Element, ElementContent, ElementData, Nodes, Properties, Root, Text } from 'hast'
import type { ReactNode } from 'react'

declare module 'hast' {
  interface ElementData {
    /** Names the client component that makes this element interactive. */
    widget?: string
    /** Plain data for that component, or for `render`. */
    state?: unknown
    /** Its content as HTML, where that is at hand. */
    markup?: string
    /** The same lines of code in colour, where that was put off. */
    coloured?: () => ElementContent[]
    /** What `renderToText` gives for it, if that is not its content. */
    plainText?: () => string
    /** Stands in for the element, in MdPreview and renderToHtml alike. */
    render?: (children: ReactNode) => ReactNode
  }
}

/** A copy with more `data`. The cast is for hast-util-from-parse5, whose types demand a field. */
export const withData = (node: Element, data: Partial<ElementData>): Element => ({
  ...node,
  data: { ...node.data, ...data } as ElementData,
})

export const text = (value: string): Text => ({ type: 'text', value })

export const element = (
  tagName: string,
  properties: Properties = {},
  children: (ElementContent | string)[] = [],
  data?: Partial<ElementData>,
): Element => ({
  type: 'element',
  tagName,
  properties,
  children: children.map((child) => (typeof child === 'string' ? text(child) : child)),
  ...(data && { data: data as ElementData }),
})

export const isElement = (node: Nodes | undefined, tagName?: string): node is Element & {} =>
  node?.type === 'element' && (tagName === undefined || node.tagName === tagName)

/** The first child with that tag. */
export const childOf = (parent: Element, tagName: string): Element | undefined =>
  parent.children.find((child) => isElement(child, tagName))

export const isBlank = (node: Nodes): boolean =>
  node.type === 'text' && !/[^ \t\n]/.test(node.value)

export const classesOf = (node: Element): string[] =>
  Array.isArray(node.properties.className) ? node.properties.className.map(String) : []

/** Calls `visit` on each element, children first. What it returns takes the element's place. */
export function replaceElements(
  parent: Root | Element,
  visit: (node: Element, parent: Root | Element) => ElementContent | undefined | void,
): void {
  const { children } = parent
  for (let index = 0; index < children.length; index++) {
    const child = children[index]!
    if (child.type !== 'element') continue
    replaceElements(child, visit)
    const next = visit(child, parent)
    if (next) children[index] = { position: child.position, ...next }
  }
}

/** Makes one node of each run of texts among the children. */
export function joinTexts(parent: Root | Element): void {
  let kept = 0
  for (const child of parent.children) {
    const last = parent.children[kept - 1]
    if (child.type === 'text' && last?.type === 'text') last.value += child.value
    else parent.children[kept++] = child
  }
  parent.children.length = kept
}

const VERBATIM = /^(?:code|pre|kbd|samp|tt|svg|math)$/

/** Whether the text inside is code or the like, in which no syntax is looked for. */
export const isVerbatim = (node: Element): boolean => VERBATIM.test(node.tagName)

/** A copy of plain data that is several times quicker than structuredClone. */
export function copy<T>(value: T): T {
  if (typeof value !== 'object' || value === null) return value
  if (Array.isArray(value)) return value.map(copy) as T
  const result = { ...value }
  for (const key in result) result[key] = copy(result[key])
  return result
}

export const escapeHtml = (value: string): string =>
  value.replace(/[&<"\r]/g, (char) => `&#${char.charCodeAt(0)};`)

/** A 16 px line icon. It is inline because a strict CSP blocks `data:` images in CSS. */
export const icon = (path: string): Element =>
  element('svg', { className: ['md-glyph'], viewBox: '0 0 16 16', ariaHidden: 'true' }, [
    element('path', { d: path }),
  ])
