import type { Range } from '@mdinput/text'
import { closeUp } from '../outline/number'
import type { Outline } from '../outline/outline'
import { is, isItem, opened, shared, type Box, type Row } from '../outline/rows'
import { containersIn } from '../structure/containers'
import { keyOfLabel } from '../structure/definitions'
import { ALERT_MARKER } from '../structure/tokens'
import { blockTree, pathAt, startsOf } from '../structure/tree'

// The blocks that lie wholly within a selection go, except for the lines that other text depends on.

const TAG = /<(\/?)([a-z][\w-]*)(?:\s[^<>]*)?>/gi

/** The HTML tags within a range whose partners are outside it. */
const tagsWithPartners = (text: string, range: Range): (Range & { tag: string })[] => {
  const tree = blockTree(text)
  const open: (Range & { tag: string; name: string })[] = []
  const isInside = ({ from, to }: Range): boolean => range.from <= from && to <= range.to
  return startsOf(tree, 'HTMLBlock').flatMap((start) => {
    const { to: end } = pathAt(tree, start, 1).at(-1)!
    return [...text.slice(start, end).matchAll(TAG)].flatMap(
      ({ 0: tag, 1: closes, 2: name, index }) => {
        const own = { from: start + index, to: start + index + tag.length, tag, name: name! }
        if (!closes) return (open.push(own), [])
        const at = open.findLastIndex((each) => each.name === name)
        const pair = at < 0 ? [] : [open.splice(at)[0]!, own].filter(isInside)
        return pair.length === 1 ? pair : []
      },
    )
  })
}

/** The labels of the references and footnote marks that are outside a range. */
const labelsOutside = (text: string, { from, to }: Range): Set<string> => {
  // A link that the range only reaches into has its label after its text.
  const before =
    text.slice(0, from) + (/^[^[\]]*\](?:\[[^[\]]*\])?/.exec(text.slice(from, to))?.[0] ?? '')
  const after = text.slice(Math.max(from, text.lastIndexOf('[', to)))
  const uses = `${before}\n${after}`.replace(/^[ >]*\[[^[\]]+\]:/gm, '')
  return new Set(
    Array.from(uses.matchAll(/\[([^[\]]+)\](?!\()/g), ([, label]) => keyOfLabel(label!)),
  )
}

/**
 * Removes rows, but keeps what holds up text elsewhere: a definition that is still used, the marker
 * of an alert, and one end of a container or an HTML element. Gives the rows that stay.
 */
export const removeRows = (outline: Outline, rows: Row[], below?: Row): Row[] => {
  if (!rows[0]) return []
  const { text } = outline.doc
  const range = { from: rows[0].source!.line.from, to: rows.at(-1)!.source!.line.to }
  const isInside = (at: number): boolean => range.from <= at && at <= range.to
  const has = (test: (row: Row) => unknown): boolean => rows.some(test)
  const notes = (row: Row): Box[] => opened(row).filter(({ kind }) => kind === 'footnote')
  const used = has((row) => is(row, 'definition') || notes(row)[0])
    ? labelsOutside(text, outline.doc)
    : undefined
  const isUsed = (source: string): boolean =>
    !!used?.has(keyOfLabel(/\[([^\]]*)/.exec(source)?.[1] ?? ''))
  const edges = (has((row) => is(row, 'aside')) ? containersIn(text, range.to) : []).flatMap(
    ({ from, to }) => (isInside(from) === isInside(to) ? [] : [from, to]),
  )
  const tags = has((row) => is(row, 'html')) ? tagsWithPartners(text, range) : []
  const stays = (row: Row): boolean => {
    const { from, to, leaf } = row.source!.line
    const isOwn = (at: number): boolean => from <= at && at <= to
    if (is(row, 'definition')) return isUsed(text.slice(leaf!.from, leaf!.to))
    if (is(row, 'aside')) return edges.some(isOwn)
    if (is(row, 'html')) {
      const own = tags.filter((tag) => isOwn(tag.from)).sort((a, b) => a.from - b.from)
      row.body = own.map(({ tag }) => tag.replace(/\s+/g, ' ')).join('')
      row.pad = 0
      return !!row.body
    }
    const [note] = notes(row)
    if (note && isUsed(note.marker) && !below?.boxes.includes(note))
      return !!Object.assign(row, { body: '', marks: '', block: { kind: 'empty' } })
    const quote = opened(row).at(-1)
    return quote?.kind === 'quote' && ALERT_MARKER.test(row.body) && !!below?.boxes.includes(quote)
  }
  const kept = rows.filter((row) => row.block && stays(row))
  for (const row of rows) row.gone = true
  for (const row of kept) row.gone = false
  rows.forEach((row, index) => {
    if (!row.block && kept.includes(rows[index + 1]!)) row.gone = false
  })
  return kept
}

/**
 * Finds a place for the rest of each item whose first line is gone: in the item at the same depth
 * on `heir`, if there is one. It also passes on the numbers of the items that have gone.
 */
export const rehome = (outline: Outline, heir?: Row): void => {
  const lost = outline.rows.flatMap((row) => (row.gone ? opened(row).filter(isItem) : []))
  const heirs = new Map<Box, Box | undefined>()
  const firsts = new Map<Box, Row>()
  for (const row of outline.rows)
    for (const box of row.block && !row.gone ? row.boxes : [])
      if (!firsts.has(box)) firsts.set(box, row)
  const placed = (boxes: Box[]): Box[] =>
    boxes.flatMap((box) => (heirs.has(box) ? (heirs.get(box) ?? []) : box))
  const holdsOnlyLists = (box: Box): boolean =>
    outline.rows.every(
      ({ boxes, block, gone }) =>
        gone || !block || !boxes.includes(box) || isItem(boxes[boxes.indexOf(box) + 1]),
    )
  for (const box of lost) {
    const first = firsts.get(box)
    const outer = first ? placed(first.boxes.slice(0, first.boxes.indexOf(box))) : []
    const beside = heir && shared(outer, heir.boxes) === outer.length && heir.boxes[outer.length]
    if (first && beside && isItem(beside)) heirs.set(box, beside)
    else if (first && holdsOnlyLists(box)) heirs.set(box, undefined)
    if (first && !heirs.has(box))
      box.task = is(first, 'text') && first.boxes.at(-1) === box ? box.task : ''
    else closeUp(box)
  }
  for (const row of outline.rows)
    if (row.boxes.some((box) => heirs.has(box))) row.boxes = placed(row.boxes)
}
