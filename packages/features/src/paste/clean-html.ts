import type { Element, ElementContent, Parents } from 'hast'
import { toText } from 'hast-util-to-text'
import { asOneLine, blocksOfLayout, holds } from './tables'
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

const isUnseen = (node: Element): boolean =>
  DROPPED.test(node.tagName) ||
  Boolean(node.properties.hidden) ||
  /mso-list:\s*ignore|display:\s*none/.test(styleOf(node)) ||
  /Apple-interchange|\b(sr-only|visually-hidden)\b/.test(String(node.properties.className)) ||
  // The sign that documentation sites put beside a heading.
  (node.tagName === 'a' && /^[#¶§\u200b]$/.test(toText(node).trim()))

/** Sites name a block's language on the `<pre>`, inside it or around it; the converter looks inside. */
const codeBlock = (pre: Element, around?: Element): Element => {
  const names = [...pre.children, pre, around].map((node) =>
    node?.type === 'element' ? node.properties.className : '',
  )
  const language = /\b(?:language|lang|highlight-source)-([\w+#]+)/.exec(names.join())?.[1]
  const code = element('code', [{ type: 'text', value: toText(pre).replaceAll('\u00a0', ' ') }])
  if (language) code.properties.className = [`language-${language}`]
  return element('pre', [code])
}

/** Google Docs draws a task's box as a picture, and strikes out a task that is done. */
const asTask = (item: Element, children: ElementContent[]): Element => {
  const box = element('input', [])
  box.properties = { type: 'checkbox', checked: item.properties.ariaChecked === 'true' }
  const unstruck = (node: ElementContent): ElementContent[] =>
    node.type !== 'element'
      ? [node]
      : /^(p|del)$/.test(node.tagName)
        ? node.children.flatMap(unstruck)
        : [{ ...node, children: node.children.flatMap(unstruck) }]
  return element('li', [box, ...children.flatMap(unstruck)])
}

const cleanNodes = (parent: Parents, look: Look, bare: boolean): ElementContent[] =>
  gatherWordLists(parent.children).flatMap((node): ElementContent[] => {
    if (node.type === 'text') {
      const text = { ...node, value: node.value.replaceAll('\u00a0', ' ') }
      return [/^\s*\n\s*$/.test(text.value) ? text : dress(text, look, bare)]
    }
    if (node.type !== 'element') return []
    const { tagName, properties } = node
    if (isUnseen(node)) return []
    if (tagName === 'pre') return [codeBlock(node, parent.type === 'element' ? parent : undefined)]
    const blocks = tagName === 'table' && blocksOfLayout(node)
    if (blocks) return cleanNodes(element('div', blocks), look, bare)
    if (/^(code|kbd|samp|tt)$/.test(tagName)) return [dress(node, { ...look, code: false }, bare)]
    // Pictures that live on the copier's disk, or in the clipboard itself, have no address to link to.
    if (tagName === 'img' && !/^https?:/i.test(String(properties.src))) return []
    if (/^(video|audio)$/.test(tagName) && !/^https?:/i.test(String(properties.src))) return []
    const children = cleanNodes(node, lookOf(node, look), bare || /^(h\d|th)$/.test(tagName))
    const deadLink =
      tagName === 'a' &&
      (!properties.href || !SAFE_LINK.test(String(properties.href).trim()) || !children.length)
    if (deadLink || UNWRAPPED.test(tagName)) return children
    if (tagName === 'li' && properties.role === 'checkbox') return [asTask(node, children)]
    if (/^t[dh]$/.test(tagName)) return [{ ...node, children: asOneLine(children) }]
    // A raised link is a citation, which reads well enough on the line.
    if (/^su[bp]$/.test(tagName) && holds(node, /^a$/)) return children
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
export const cleanHtml = (root: Parents): ElementContent[] => cleanNodes(root, {}, false)

/** Whether all of the text lies in one monospace element, as an IDE's coloured copy does. */
export const isAllCode = (parent: Parents): boolean => {
  const filled = parent.children.filter(
    (node) =>
      (node.type === 'text' || (node.type === 'element' && !DROPPED.test(node.tagName))) &&
      toText(node).trim(),
  )
  const [only] = filled
  if (filled.length !== 1 || only?.type !== 'element') return false
  const style = styleOf(only)
  // An editor's font can have any name, but it always keeps the white space.
  const typed =
    MONOSPACE.test(style) || (only.tagName === 'div' && /white-space:\s*pre\s*(;|$)/.test(style))
  const structured = /^(code|table)$/.test(only.tagName) || holds(only, /^(table|h\d|li)$/)
  return only.tagName === 'pre' || (typed && !structured) || isAllCode(only)
}
