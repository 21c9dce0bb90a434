import type { ElementContent } from 'hast'
import { toHtml } from 'hast-util-to-html'
import type { PreviewOptions } from './options'
import { finish, Renderer } from './renderer'
import { withoutForeign } from './shared/foreign-options'
import { cleanSource } from './shared/source'
import { classesOf } from './shared/tree'

/** An e-mail has none of our styles, and without these a table or a quote would not look like one. */
const STYLES: Record<string, string> = {
  table: 'border-collapse: collapse',
  th: 'border: 1px solid #ccc; padding: 4px 10px',
  td: 'border: 1px solid #ccc; padding: 4px 10px',
  blockquote: 'margin-left: 0; padding-left: 1em; border-left: 3px solid #ccc',
}

const KEPT = /^(href|src|alt|title|width|height|align|start|colSpan|rowSpan|dir|open)$/

/** Only what means something elsewhere: no controls, icons, classes or ids. */
function portable(node: ElementContent): ElementContent[] {
  if (node.type !== 'element') return [node]
  const { tagName, properties, data } = node
  if (/^(button|svg)$/.test(tagName) || classesOf(node).includes('md-unseen')) return []
  if (tagName === 'input') return [{ type: 'text', value: properties.checked ? '☑ ' : '☐ ' }]
  const plain = data?.plainText?.()
  const own = Object.entries(properties).filter(([name]) => KEPT.test(name))
  const children: ElementContent[] =
    plain === undefined ? node.children.flatMap(portable) : [{ type: 'text', value: plain }]
  if (
    /^(div|span)$/.test(tagName) &&
    !own[0] &&
    (tagName === 'span' || plain === undefined) &&
    classesOf(node)[0]
  )
    return children
  const style = STYLES[tagName]
  return [{ type: 'element', tagName, properties: { ...Object.fromEntries(own), style }, children }]
}

/** Sanitised HTML that pastes well into other programs. It waits for nothing, as a copy cannot. */
export function renderForClipboard(markdown: string, options: PreviewOptions): string {
  const plain = { ...withoutForeign(options), highlight: false as const, headingAnchors: false }
  const renderer = new Renderer(plain, '', { once: true, loads: false })
  const { blocks } = finish(renderer.render(cleanSource(markdown), Infinity, false))
  return toHtml(blocks.flatMap(({ node }) => portable(node)))
}
