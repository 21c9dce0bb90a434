import type { Element, Root, RootContent } from 'hast'
import { END_OPTIONAL, isVoid, pairUp, RAW_TEXT_ENDS, staysOpen, type Tag } from '../parse/tags'
import { attach, attachmentsOf } from '../shared/attachments'
import { element, escapeHtml, isElement, text } from '../shared/tree'
import { fatesOf, type TagList, type TagRules } from './tag-rules'

export type Raw = Extract<RootContent, { type: 'raw' }> & { inBlock?: boolean }

export type Found = { raw: Raw; parent: Root | Element; tags: Tag[] }

const ATTRIBUTE = /([^\s/=]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g

/** Under other names, or even an inert document would report a `style` to the page's policy. */
const renamed = (attributes: string): string =>
  Array.from(attributes.matchAll(ATTRIBUTE), ([, name, double, single, bare]) =>
    /^[\w:.-]+$/.test(name!)
      ? ` _${name}="${(double ?? single ?? bare ?? '').replaceAll('"', '&quot;')}"`
      : '',
  ).join('')

/** Gives the point at each offset in `raw`. They have to be asked for in order. */
function locator({ value, position }: Raw) {
  let { line = 1, column = 1 } = position?.start ?? {}
  let at = 0
  return (offset: number) => {
    for (; at < offset; at++, column++) if (value[at] === '\n') [line, column] = [line + 1, 0]
    return { line, column, offset: (position?.start.offset ?? 0) + offset }
  }
}

function toLists(found: Found[]): TagList[] {
  const lists: TagList[] = []
  found.forEach(({ raw, parent, tags }, index) => {
    if (raw.inBlock || parent !== found[index - 1]?.parent)
      lists.push({ tags: [...tags], inCell: isElement(parent, 'td') || isElement(parent, 'th') })
    else for (const tag of tags) lists.at(-1)!.tags.push(tag)
  })
  return lists
}

function showAsText(raw: Raw): void {
  const { line } = attachmentsOf(raw)
  const block = attach(element('p', {}, [line ?? raw.value]), { isSource: line === undefined })
  Object.assign(raw, raw.inBlock ? block : text(raw.value))
}

/**
 * Rewrites raw nodes for the parser. What is not an element becomes text, and an element with no end
 * tag ends with its paragraph or HTML block. `number` registers each element, for its way back.
 */
export function rewriteTags(found: Found[], rules: TagRules, number: (e: Element) => number): void {
  const partners = pairUp(found.flatMap(({ tags }) => tags))
  const fates = fatesOf(toLists(found), partners, rules)
  const elements = new Map<Tag | undefined, Element>()
  const nameOf = (tag: Tag) => (fates.get(tag) === 'foreign' ? 'md-foreign' : tag.name)

  function toHtml(tag: Tag, raw: Raw, pointAt: ReturnType<typeof locator>): string {
    const { name, written, from } = tag
    const [fate, partner] = [fates.get(tag), partners.get(tag)]
    if (fate === 'text' || fate === 'nothing') return fate === 'text' ? escapeHtml(written) : ''
    if (name === '!') return written.replaceAll('--!>', '--! >')
    const position = { start: pointAt(from), end: pointAt(from + written.length) }
    if (tag.isEnd) {
      if (partner) elements.get(partner)!.position!.end = position.end
      return `</${nameOf(tag)}>`
    }
    const original = { ...element(name), position }
    elements.set(tag, original)
    if (tag.isSyntax) attach(original, attachmentsOf(raw))
    if (fate === 'foreign' && !rules.drops(name))
      attach(original, { tags: [written, partner?.written ?? ''] })
    return `<${nameOf(tag)} n=${number(original)}${renamed(tag.attributes)}>`
  }

  for (const { raw, parent, tags } of found) {
    const isMarkup = rules.asText || /^\s*</.test(raw.value)
    if (isMarkup && tags.every((tag) => fates.get(tag) === 'text')) {
      showAsText(raw)
      continue
    }
    const pointAt = locator(raw)
    let [html, ends, at] = ['', '', 0]
    for (const tag of tags) {
      const between = raw.value.slice(at, tag.from)
      const isCode = tag.isEnd && RAW_TEXT_ENDS.has(tag.name) && fates.get(tag) === 'text'
      html += isCode ? escapeHtml(between) : between.replaceAll('<', '&lt;')
      html += toHtml(tag, raw, pointAt)
      at = tag.from + tag.written.length

      const name = nameOf(tag)
      if (!elements.has(tag) || partners.has(tag) || staysOpen(tag) || isVoid(name)) continue
      if (name !== tag.name || tag.attributes.endsWith('/')) html += `</${name}>`
      else if (!END_OPTIONAL.test(name)) ends = `</${name}>${ends}`
    }
    raw.value = html + raw.value.slice(at).replaceAll('<', '&lt;')
    if (raw.inBlock) raw.value += ends
    else if (ends) parent.children.push({ type: 'raw', value: ends })
  }
}
