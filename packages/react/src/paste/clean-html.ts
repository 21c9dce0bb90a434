import type { Element, ElementContent, Parents } from 'hast'
import { toText } from 'hast-util-to-text'
import { gatherWordLists } from './word-lists'

const element = (tagName: string, children: ElementContent[]): Element => ({
  type: 'element',
  tagName,
  properties: {},
  children,
})

const styleOf = (node: Element): string => String(node.properties.style ?? '').toLowerCase()

const MONOSPACE = /font-family:[^;]*(mono|courier|consolas|menlo)/
const DROPPED =
  /^(head|script|style|title|meta|svg|button|select|textarea|iframe|object|template|noscript)$/
const UNWRAPPED = /^(u|mark|font|span|o:p|b|strong|i|em|s|del|strike)$/
const SAFE_LINK = /^(?![^/?#]*:)|^(https?|mailto|tel):/i

/** The formats in force, which an inline style can switch on and off at any depth. */
type Look = { strong?: boolean; em?: boolean; del?: boolean; code?: boolean }

const lookOf = (node: Element, around: Look): Look => {
  const style = styleOf(node)
  const value = (name: string): string | undefined =>
    new RegExp(`(?:^|;)\\s*${name}:\\s*([^;]+)`).exec(style)?.[1]
  const [weight, slant] = [value('font-weight'), value('font-style')]
  return {
    strong: weight
      ? /bold|[6-9]00/.test(weight)
      : around.strong || /^(b|strong)$/.test(node.tagName),
    em: slant ? /italic|oblique/.test(slant) : around.em || /^(i|em)$/.test(node.tagName),
    del:
      around.del ||
      /^(s|del|strike)$/.test(node.tagName) ||
      /text-decoration[^;]*line-through/.test(style),
    code: around.code || (node.tagName === 'span' && MONOSPACE.test(style)),
  }
}

const dress = (node: ElementContent, look: Look, bare: boolean): ElementContent =>
  (['code', 'del', 'em', 'strong'] as const)
    // A heading is bold by nature.
    .filter((tag) => look[tag] && !(tag === 'strong' && bare))
    .reduce((inner, tag) => element(tag, [inner]), node)

const cleanNodes = (nodes: Parents['children'], look: Look, bare: boolean): ElementContent[] =>
  gatherWordLists(nodes).flatMap((node): ElementContent[] => {
    if (node.type === 'text') {
      const text = { ...node, value: node.value.replaceAll('\u00a0', ' ') }
      return [/^\s*\n\s*$/.test(text.value) ? text : dress(text, look, bare)]
    }
    if (node.type !== 'element') return []
    const { tagName, properties } = node
    if (DROPPED.test(tagName) || /mso-list:\s*ignore|display:\s*none/.test(styleOf(node))) return []
    if (tagName === 'pre') return [node]
    if (tagName === 'br' && String(properties.className).includes('Apple-interchange')) return []
    if (/^(code|kbd|samp|tt)$/.test(tagName)) return [dress(node, { ...look, code: false }, bare)]
    // Pictures that live on the copier's disk, or in the clipboard itself, have no address to link to.
    if (tagName === 'img' && !/^https?:/i.test(String(properties.src))) return []
    const children = cleanNodes(
      node.children,
      lookOf(node, look),
      bare || /^(h\d|th)$/.test(tagName),
    )
    const deadLink =
      tagName === 'a' &&
      (!properties.href || !SAFE_LINK.test(String(properties.href).trim()) || !children.length)
    if (deadLink || UNWRAPPED.test(tagName)) return children
    return [{ ...node, children: /^[ou]l$/.test(tagName) ? adoptSublists(children) : children }]
  })

/** Google Docs puts a nested list beside its item rather than in it. */
const adoptSublists = (children: ElementContent[]): ElementContent[] => {
  let item: Element | undefined
  return children.filter((child) => {
    if (child.type !== 'element') return true
    if (child.tagName === 'li') item = child
    else if (item && /^[ou]l$/.test(child.tagName)) return !item.children.push(child)
    return true
  })
}

/** Rewrites what word processors say through inline styles as the tags that a converter knows. */
export const cleanHtml = (root: Parents): ElementContent[] => cleanNodes(root.children, {}, false)

/** Whether all of the text lies in one monospace element, as an IDE's coloured copy does. */
export const isAllCode = (parent: Parents): boolean => {
  const filled = parent.children.filter(
    (node) =>
      (node.type === 'text' || (node.type === 'element' && !DROPPED.test(node.tagName))) &&
      toText(node).trim(),
  )
  const [only] = filled
  if (filled.length !== 1 || only?.type !== 'element') return false
  return (
    only.tagName === 'pre' ||
    (only.tagName !== 'code' && MONOSPACE.test(styleOf(only))) ||
    isAllCode(only)
  )
}
