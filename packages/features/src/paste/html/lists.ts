import { isBlank, type Block, type Item } from '../model'
import type { Page, Rule, Seen } from './page'
import { attribute } from './parse'
import { points } from './styles'

/** How far Word indents each level unless it is told otherwise, in points. */
export const LEVEL_INDENT = 36

export const readList: Rule = ({ element, tag, look }, page) => {
  if (tag !== 'ul' && tag !== 'ol') return
  const step = element.hasAttribute('reversed') ? -1 : 1
  // Where Word resumes within a nested list, its `start` is that of the item around it.
  const resumes = page.office && /^[uo]l$/.test(element.firstElementChild?.localName ?? '')
  const start = parseInt(attribute(element, 'start')) + Number(resumes)
  const list = {
    ordered: tag === 'ol',
    numbered: start >= 0,
    next: start >= 0 ? start : step < 0 ? element.childElementCount : 1,
    step,
    depth: Math.max(
      (look.list?.depth ?? 0) + 1,
      Number(attribute(element, 'data-indent')) + 1 || 0,
    ),
  }
  page.endParagraph()
  page.readOn(element, { ...look, list })
  page.endParagraph()
  return true
}

const unstrike = (block: Block): void => {
  if ('runs' in block)
    for (const run of block.runs) run.spans = run.spans.filter((span) => span !== 'del')
}

/** Whether its text stood apart from the other items, as that of a loose list does. */
const isLoose = ({ firstElementChild: first }: Element, page: Page): boolean => {
  if (first?.localName !== 'p' || page.office) return false
  const style = page.styles.of(first)
  if (style.margin || style['margin-top']) return !!points(style.margin)
  // A Markdown renderer breaks the line there.
  return first.previousSibling?.nodeValue === '\n'
}

export const readItem: Rule = ({ element, tag, style, classes, look }, page) => {
  if (tag !== 'li') return
  const own = (name: string): string => attribute(element, name)
  const { list = { ordered: false, numbered: false, next: 1, step: 1, depth: 1 } } = look
  const [, id, wordLevel] = /(l\d+) level(\d+)/.exec(style['mso-list'] ?? '') ?? []
  const level = Math.max(
    Number(own('data-aria-level') || own('aria-level') || wordLevel) || 0,
    list.depth + Number(/\bql-indent-(\d+)/.exec(classes)?.[1] ?? 0),
  )
  // Quill makes every list an `<ol>`, and says on each item what it is.
  const kind = own('data-list') || (style['list-style-type'] ?? '')
  const given = parseInt(own('value') || (list.numbered ? '' : own('data-aria-posinset')))
  const isFlat = own('data-aria-level') || own('data-list') || level > list.depth
  page.endParagraph()
  const outer = page.checked
  page.checked = undefined
  const blocks = page.blocksIn(element, {
    ...look,
    list: { ...list, depth: Math.max(level, list.depth) },
  })
  const ticked =
    own('aria-checked') || own('data-checked') || { checked: 'true', unchecked: 'false' }[kind]
  const done = ticked ? ticked === 'true' : page.checked
  page.checked = outer
  // An item that only holds a nested list shows no marker of its own.
  if (blocks[0]?.type === 'item' && !page.preview) {
    for (const block of blocks) page.add(block)
    return true
  }
  // Google Docs strikes out a task that is done.
  if (ticked === 'true') blocks.forEach(unstrike)
  const number = given >= 0 ? given : list.next
  list.next = number + list.step
  const ordered = list.ordered && !/^(bullet|disc|circle|square|(un)?checked)$/.test(kind)
  page.add({
    type: 'item',
    blocks,
    level,
    number: ordered ? Math.max(0, number) : undefined,
    countsOn: !!isFlat && !(given >= 0) && !list.numbered,
    done,
    loose: isLoose(element, page),
    list: id,
    indent: level * LEVEL_INDENT + (id ? (points(style['margin-left']) ?? 0) : 0),
  })
  return true
}

export const readCheckbox: Rule = ({ element, tag }: Seen, page) => {
  if (tag !== 'input') return
  if (attribute(element, 'type') === 'checkbox') page.checked ??= element.hasAttribute('checked')
  return true
}

/** Levels only compare within one of Word's lists. Between two, the indentation is what was seen. */
const isUnder = (item: Item, parent: Item): boolean =>
  item.list && parent.list && item.list !== parent.list && Math.abs(item.indent - parent.indent) > 6
    ? item.indent > parent.indent
    : item.level > parent.level

/** Puts each item into the one before it that is less deep. Most programs give them side by side. */
export const nest = (blocks: Block[]): Block[] => {
  const top: Block[] = []
  const open: Item[] = []
  for (const block of blocks) {
    if (isBlank(block)) continue
    const holds = (parent: Item): boolean =>
      block.type === 'item'
        ? isUnder(block, parent)
        : block.type === 'paragraph' && (block.indent ?? -Infinity) > parent.indent - 6
    while (open[0] && !holds(open.at(-1)!)) open.pop()
    if (block.type === 'item' && block.path && !open[0]) {
      const [first] = block.blocks
      if (first?.type === 'paragraph') first.runs.unshift({ text: `${block.path} `, spans: [] })
      top.push(...block.blocks)
      continue
    }
    const siblings = open.at(-1)?.blocks ?? top
    const before = siblings.at(-1)
    if (block.type === 'item' && block.countsOn && block.number !== undefined)
      block.number = before?.type === 'item' ? (before.number ?? 0) + 1 : 1
    siblings.push(block)
    for (let last: Block | undefined = block; last?.type === 'item'; last = last.blocks.at(-1))
      open.push(last)
  }
  return top
}
