import type { Element, ElementContent } from 'hast'
import { toString } from 'hast-util-to-string'
import type { PreviewOptions } from './options'
import { cannotWait } from './parse-markdown'
import { finish, Renderer } from './renderer'
import { withoutForeign } from './shared/foreign-options'
import { cleanSource } from './shared/source'
import { classesOf } from './shared/tree'

/** Stand for the gaps between blocks, lines and cells until neighbouring ones have been merged. */
const [BLOCK, LINE, CELL] = ['\0b', '\0l', '\0c']

const GAPS: [RegExp, string][] = [
  [/^(?:p|h[1-6r]|pre|blockquote|table|[uod]l|div|section|details|figure)$/, BLOCK],
  [/^(?:li|tr|d[dt]|summary|caption)$/, LINE],
]

const isUnseen = (node: Element): boolean =>
  'dataFootnoteBackref' in node.properties || classesOf(node).includes('md-unseen')

function textOf(node: ElementContent, inItem = false): string {
  if (node.type !== 'element')
    return node.type === 'text' ? node.value.replace(/\s*\n\s*/g, ' ') : ''
  const { tagName, properties, data } = node
  if (isUnseen(node)) return ''
  if (tagName === 'br') return LINE
  if (tagName === 'img') return String(properties.alt ?? '')
  const inner = (): string =>
    node.children.map((child) => textOf(child, inItem || tagName === 'li')).join('')
  // Code keeps its own white space, which the gaps around it must not take.
  const text =
    data?.plainText?.() ??
    (tagName === 'pre' ? `\0[${toString(node).replace(/\n$/, '')}\0]` : inner())
  if ('dataFootnoteRef' in properties) return `[${text}]`
  if (tagName === 'td' || tagName === 'th') return CELL + text
  const gap =
    inItem && /^[uo]l$/.test(tagName)
      ? LINE
      : (GAPS.find(([tags]) => tags.test(tagName))?.[1] ?? '')
  return gap + text + gap
}

/**
 * The words that a preview with these options would show, with no markup: for a search index, an
 * excerpt or an e-mail. Blank lines part its blocks, and tabs the cells of a table.
 */
export function renderToText(
  markdown: string | null | undefined,
  options: PreviewOptions = {},
): string {
  const plain = { ...withoutForeign(options), highlight: false, headingAnchors: false } as const
  const { blocks, blocked, errors } = finish(
    new Renderer(plain, '', { once: true, loads: false }).render(cleanSource(markdown)),
  )
  if (blocked) throw cannotWait('renderToText')
  for (const error of errors) options.onError?.(error)
  return blocks
    .map(({ node, spaced }) => (spaced ? BLOCK : '') + textOf(node))
    .join('')
    .replace(/(?<! ) *(?:\0[bl] *)+(?:\0c *)?/g, (gaps) => (gaps.includes(BLOCK) ? '\n\n' : '\n'))
    .replace(/(?<! ) *\0c */g, '\t')
    .trim()
    .replace(/\0[[\]]/g, '')
}
