import type { Element, ElementContent } from 'hast'
import type { PreviewLabels } from '../labels'
import type { Memo } from '../shared/memo'
import type { Fragment, Part } from './fragment'
import { element, isElement, text, withData } from '../shared/tree'
import { type Anchor, rewrite } from './anchors'
import { noteItem, noteReference, noteSection, type NoteUse } from './footnotes'
import { canJoin, joinRun } from './join-runs'
import { slugOf, uniqueSlugs } from './slugs'

/** A heading of the rendered text. */
export type Heading = {
  /** 1 to 6. */
  level: number
  /** Its words, with no markup. */
  text: string
  /** Where it starts in the source. A CRLF counts as one character, as in a textarea. */
  offset: number
  /** Its element's id. */
  id: string
}

export type Block = {
  node: ElementContent
  /** Where it starts in the source. The footnotes have no place there. */
  offset: number | undefined
  spaced: boolean
  /** The source offsets of its checkboxes, in order. */
  tasks: number[]
}

export type Linked = { blocks: Block[]; headings: Heading[] }

export type Placed = { fragment: Fragment; offset: number; continues: boolean }

export type LinkSettings = {
  idPrefix: string
  /** Tells this document's footnotes from those of others on the page. */
  notePrefix: string
  headingAnchors: boolean
  /** Applies the app's lists of elements to the markup of footnotes. */
  narrow(node: Element): Element
  labels: PreviewLabels
}

type Located = { part: Part; base: number; fragment: Fragment }

/** What one anchor becomes. Equal values give equal elements, so they can key a cache. */
type Value = string | number | NoteUse | null

function withId(heading: Element, id: string, anchored: boolean): Element {
  // Hidden from screen readers, which would otherwise read it as part of every heading.
  const link = { className: ['md-anchor'], href: `#${id}`, ariaHidden: 'true', tabIndex: -1 }
  // A plugin may have given it one.
  const isLinked = heading.children.some(
    (node) => isElement(node) && node.properties.href === link.href,
  )
  return {
    ...heading,
    properties: { ...heading.properties, id },
    children: anchored && !isLinked ? [...heading.children, element('a', link)] : heading.children,
  }
}

function apply(anchor: Anchor, value: Value, node: Element, settings: LinkSettings): Element {
  if (anchor.kind === 'reference')
    return value
      ? settings.narrow(noteReference(settings.notePrefix, value as NoteUse))
      : element('span', {}, [text(`[^${anchor.label}]`)])
  if (value === null) return node
  if (anchor.kind === 'heading')
    return withId(node, String(value), settings.headingAnchors && !anchor.inLink)
  if (anchor.kind === 'task') return withData(node, { widget: 'task', state: value })
  return { ...node, properties: { ...node.properties, href: `#${value}` } }
}

/** Joins fragments into a document: heading ids, links to them, footnotes and task offsets. */
export function link(placed: Placed[], settings: LinkSettings, memo: Memo<ElementContent>): Linked {
  const { idPrefix, notePrefix, labels } = settings
  const runs: Located[][] = []
  const notes = new Map<string, Located>()
  for (const { fragment, offset: base, continues } of placed) {
    fragment.parts.forEach((part, index) => {
      const run = runs.at(-1)
      if (continues && index === 0 && run && canJoin(run[0]!.part.node, part.node))
        run.push({ part, base, fragment })
      else runs.push([{ part, base, fragment }])
    })
    for (const [label, part] of fragment.notes)
      if (!notes.has(label)) notes.set(label, { part, base, fragment })
  }

  // Ids come first, since a link may point forwards.
  const nextSlug = uniqueSlugs()
  const headings: Heading[] = []
  const ids = new Map<string, string>()
  for (const { part, base, fragment } of runs.flat())
    for (const anchor of part.anchors) {
      if (anchor.kind === 'id') ids.set(anchor.id, anchor.id)
      if (anchor.kind !== 'heading') continue
      const { level, text, name, node } = anchor
      const id = String(node.properties.id ?? idPrefix + nextSlug(name))
      headings.push({
        level,
        text,
        id,
        offset:
          base + (node.position ? node.position.start.offset! - fragment.offset : part.offset),
      })
      // A table of contents goes by what the heading shows.
      if (name !== text && !ids.has(idPrefix + slugOf(text))) ids.set(idPrefix + slugOf(text), id)
      ids.set(id, id)
    }

  const used = new Map<string, NoteUse>()
  let nextHeading = 0

  const valueOf = (anchor: Anchor, moved: number, tasks: number[]): Value => {
    switch (anchor.kind) {
      case 'heading':
        // Those in footnotes come after the last of the outline, and get no id.
        return headings[nextHeading++]?.id ?? null
      case 'task':
        return tasks.push(moved + anchor.offset) - 1
      case 'jump': {
        const names = [anchor.target, anchor.target.toLowerCase()]
        return names.map((name) => ids.get(idPrefix + name)).find(Boolean) ?? null
      }
      case 'reference': {
        const { label } = anchor
        if (!notes.has(label)) return null
        const { number, uses } = used.get(label) ?? { number: used.size + 1, uses: 0 }
        return used.set(label, { label, number, uses: uses + 1 }).get(label)!
      }
      default:
        return null
    }
  }

  const complete = ({ part, base, fragment }: Located, tasks: number[]): ElementContent => {
    const { anchors } = part
    if (anchors.length === 0) return part.node
    const values = anchors.map((anchor) => valueOf(anchor, base - fragment.madeAt, tasks))
    return memo.get(part.id + JSON.stringify(values), () => {
      const changes = anchors.map(
        (anchor, i) =>
          [anchor.node, (node: Element) => apply(anchor, values[i]!, node, settings)] as const,
      )
      return rewrite(part.node, new Map(changes))
    })
  }

  const blocks = runs.map((run, index): Block => {
    const { part, base } = run[0]!
    const tasks: number[] = []
    const node = joinRun(run.map((located) => complete(located, tasks)))
    return { node, offset: base + part.offset, spaced: part.spaced && index > 0, tasks }
  })

  if (used.size > 0) {
    const tasks: number[] = []
    const contents = new Map<string, Element>()
    // A note may refer to another, which the iterator then reaches too.
    for (const label of used.keys())
      contents.set(label, complete(notes.get(label)!, tasks) as Element)
    const items = [...used.values()].map((use) =>
      noteItem(notePrefix, use, contents.get(use.label)!.children, labels),
    )
    blocks.push({
      node: settings.narrow(noteSection(notePrefix, items, labels)),
      offset: undefined,
      spaced: true,
      tasks,
    })
  }
  return { blocks, headings }
}
