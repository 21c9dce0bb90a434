import { END_OPTIONAL, isVoid, RAW_TEXT_ENDS, staysOpen, type Tag } from '../parse/tags'
import { LimitError, MAX_DEPTH } from '../shared/limits'

export type TagRules = {
  /** Shows all of a writer's HTML as text. */
  asText: boolean
  allows(name: string): boolean
  /** Whether the app wants an element that is not allowed removed, and not shown as text. */
  drops(name: string): boolean
  /** Whether a rehype plugin may yet turn such an element into one that is allowed. */
  hasPlugins: boolean
}

/** A `foreign` element is not allowed, but is kept for the plugins or the sanitiser. */
export type Fate = 'element' | 'foreign' | 'text' | 'nothing'

const TABLE_PART = /^(?:t[rdh]|t(?:head|body|foot)|caption|col|colgroup)$/

function fateOf(tag: Tag, isPaired: boolean, isInside: boolean, rules: TagRules): Fate {
  const { name, isEnd, inBlock, attributes, written } = tag
  if (tag.isSyntax) return isEnd && !isPaired ? 'text' : 'element'
  if (rules.asText) return 'text'
  const isDeliberate = isPaired || /=|\/$/.test(attributes)
  if (name !== '!' && !rules.allows(name)) {
    if (rules.drops(name)) return isEnd ? 'nothing' : 'foreign'
    return rules.hasPlugins && isDeliberate && !RAW_TEXT_ENDS.has(name) ? 'foreign' : 'text'
  }
  if (isDeliberate || /^(?:!|[bh]r|wbr)$/.test(name)) return 'element'
  if (isEnd) return inBlock || isVoid(name) ? 'nothing' : 'text'
  // Among words, a bare tag with no end is a type or a mention: `Promise<U>`, `wrap it in a <div>`.
  return inBlock || (isInside && END_OPTIONAL.test(name) && written.includes(name))
    ? 'element'
    : 'text'
}

/** The tags of one HTML block, or of one run of words. In a table's cell, HTML is the only way to a list. */
export type TagList = { tags: Tag[]; inCell: boolean }

/** Decides what becomes of each tag. */
export function fatesOf(
  lists: TagList[],
  partners: Map<Tag, Tag>,
  rules: TagRules,
): Map<Tag, Fate> {
  const fates = new Map<Tag, Fate>()
  // Of the elements that outlast their list, and of those that end with it.
  const lasting = { depth: 0, tables: 0 }
  for (const { tags, inCell } of lists) {
    const unclosed = { depth: 0, tables: 0 }
    for (const tag of tags) {
      const { name, isEnd } = tag
      const partner = partners.get(tag)
      const isInside = inCell || lasting.depth > 0
      let fate =
        (isEnd && partner && fates.get(partner)) || fateOf(tag, Boolean(partner), isInside, rules)
      // A parser would drop these without a trace.
      if (fate === 'element' && TABLE_PART.test(name) && lasting.tables + unclosed.tables === 0)
        fate = 'text'
      fates.set(tag, fate)

      const nests = partner ? fate !== 'text' : !isEnd && !rules.asText && rules.allows(name)
      if (!nests || isVoid(name) || END_OPTIONAL.test(name)) continue
      if (!partner && tag.attributes.endsWith('/')) continue
      const open = partner || staysOpen(tag) ? lasting : unclosed
      open.depth += isEnd ? -1 : 1
      if (name === 'table' && fate === 'element') open.tables += isEnd ? -1 : 1
      // Parsing is quadratic in depth, so far too many open tags are refused before it starts.
      if (lasting.depth + unclosed.depth > MAX_DEPTH * 10) throw new LimitError('depth')
    }
  }
  return fates
}
