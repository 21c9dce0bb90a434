import { cloneElement, createElement, isValidElement, type ReactNode } from 'react'
import { isUnsafeUrl, RASTER_DATA } from '../shared/unsafe-url'

type Props = Record<string, unknown>

const URL_PROP = /^(?:href|xlinkHref|src|srcSet|poster|action|formAction|data|cite|to)$/
const FORBIDDEN_TAG = /^(?:script|style|link|meta|base|object|embed)$/i
/** On a server, `red;position:fixed` as a colour would become two declarations. */
const UNSAFE_STYLE = /[;\\]|(?:url|image-set)\(/i

export const isForbiddenTag = (tag: string): boolean => FORBIDDEN_TAG.test(tag)

function safeProps(tag: string | undefined, props: Props, idPrefix: string): Props {
  if (tag && (FORBIDDEN_TAG.test(tag) || props.dangerouslySetInnerHTML || props.srcDoc))
    throw new Error(
      `A plugin may not put a script, a style sheet or raw HTML in the page (<${tag}>).`,
    )
  const changes: Props = {}
  for (const [name, value] of Object.entries(props)) {
    if (name === 'style' && value && typeof value === 'object') {
      const all = Object.entries(value)
      const kept = all.filter(([, setting]) => !UNSAFE_STYLE.test(String(setting)))
      if (kept.length < all.length) changes.style = Object.fromEntries(kept)
    } else if (typeof value !== 'string') continue
    else if (URL_PROP.test(name) && isUnsafeUrl(value)) {
      if (name !== 'src' || (tag ?? 'img') !== 'img' || !RASTER_DATA.test(value))
        changes[name] = undefined
    } else if (tag && (name === 'id' || name === 'name') && !value.startsWith(idPrefix))
      changes[name] = idPrefix + value
  }
  return changes
}

/**
 * Holds elements that an app's renderer made from a writer's text to the sanitiser's rule. It sees
 * the props given to a component, but not what that component makes of them. `trusted` is skipped.
 */
export function sanitizeElements(
  node: ReactNode,
  idPrefix: string,
  trusted?: ReactNode,
  inLink = false,
): ReactNode {
  if (node === trusted) return node
  if (Array.isArray(node)) {
    const items = node.map((item: ReactNode) => sanitizeElements(item, idPrefix, trusted, inLink))
    return items.some((item, index) => item !== node[index]) ? items : node
  }
  if (!isValidElement<Props>(node)) return node
  const { type, props } = node
  const changes = safeProps(typeof type === 'string' ? type : undefined, props, idPrefix)
  const children = sanitizeElements(props.children as ReactNode, idPrefix, trusted, inLink)
  // A link cannot hold another.
  if (inLink && type === 'a') return createElement('span', { key: node.key }, children)
  if (children === props.children && Object.keys(changes).length === 0) return node
  // Spread, since React asks for keys in an array that it has not seen.
  return cloneElement(node, changes, ...(Array.isArray(children) ? children : [children]))
}
