import type { SyntaxNode } from '@lezer/common'
import { CODE, rowAt, type Cell } from '@mdinput/core'
import { copyOf, lineEnd } from '@mdinput/text'
import { tokensOf } from '../format/inline'
import type { Settings } from '../format/settings'
import type { DecorationBuilder } from '../format/decoration-builder'

/** The widths of the columns come from this many rows, so that a long table costs no more. */
const SAMPLED_ROWS = 200
const MOST_REMEMBERED = 1000

/** In ems: a cell's padding, and the least and the most room that its text asks for. */
const [PADDING, NARROWEST, WIDEST] = [1.9, 4, 30]
/** In ems. Text wraps to this width, and past it the table scrolls. */
const LEAST = 5

/** What a cell needs, in ems: for its longest word, and for all its text on one line. */
type Need = { word: number; line: number }

/** Measures with the fonts of an element, and needs no layout. All counts as bold, as a header is. */
export const rulerFor = (element: () => Element): Settings['ruler'] => {
  let pens: CanvasRenderingContext2D[] | undefined
  return (text, isCode) => {
    pens ??= ['--_sans', '--_mono'].map((name) => {
      const pen = document.createElement('canvas').getContext('2d')!
      const style = getComputedStyle(element())
      pen.font = `bold 100px ${(name === '--_mono' && style.getPropertyValue(name)) || style.fontFamily}`
      return pen
    })
    // Digits are as wide as each other in a table, which a canvas does not know.
    return pens[Number(isCode)]!.measureText(text.replace(/\d/g, '0')).width / 100
  }
}

/** Scripts that may wrap between any two letters. */
const BREAKS = /\s+|[\p{sc=Han}\p{sc=Hira}\p{sc=Kana}]/u

const needOf = (builder: DecorationBuilder, cell: Cell): Need => {
  if (cell.to - cell.from > 2000) return { word: 0, line: WIDEST }
  const { ruler } = builder.settings
  const need = { word: 0, line: 0 }
  let word = 0
  for (const { kind, text, formats } of tokensOf(builder, cell)) {
    const isCode = Boolean(formats & CODE)
    // The padding of a code span.
    if (kind === 'open' && isCode) word += 0.7
    if (kind === 'gap') word = 0
    if (kind !== 'text' && kind !== 'sign') continue
    need.line += ruler(text, isCode)
    text.split(BREAKS).forEach((part, index) => {
      word = (index ? 0 : word) + ruler(part, isCode)
      need.word = Math.max(need.word, word)
    })
  }
  return need
}

const noRows = (): Map<string, Need[]> => new Map()

/** In ems. A new width has the whole table laid out again, so it comes in few steps. */
const STEPS = [2, 4, 6, 8, 11, 15, 21, WIDEST]

const widthFor = (ems: number): number => (STEPS.find((step) => step >= ems) ?? WIDEST) + PADDING

/** Each row is a grid of its own, so all get the same tracks. Revealing a marker moves none. */
export const tracksOf = (builder: DecorationBuilder, table: SyntaxNode, count: number): string => {
  const { text, settings } = builder
  const known = settings.memory.slot(noRows)
  if (known.size > MOST_REMEMBERED) known.clear()
  const columns = Array.from({ length: count }, () => ({ word: 0, line: 0 }))
  for (let at = table.from, rows = 0; at <= table.to && rows < SAMPLED_ROWS; rows++) {
    const end = lineEnd(text, at)
    const source = text.slice(at, end)
    let needs = rows === 1 ? [] : known.get(source)
    if (!needs)
      known.set(
        copyOf(source),
        (needs = rowAt(text, at)?.cells.map((cell) => needOf(builder, cell)) ?? []),
      )
    columns.forEach((column, index) => {
      column.word = Math.max(column.word, needs[index]?.word ?? 0)
      column.line = Math.max(column.line, needs[index]?.line ?? 0)
    })
    at = end + 1
  }
  const tracks = columns.map(({ word, line }) => ({
    least: widthFor(Math.max(word, Math.min(line, LEAST), 1)),
    most: widthFor(Math.max(word, line, NARROWEST)),
  }))
  const sum = (key: 'least' | 'most'): string =>
    tracks.reduce((all, track) => all + track[key], 0).toFixed(1)
  const template = tracks.map(({ least, most }) => `minmax(${least}em, ${most}fr)`).join(' ')
  return `--_columns: ${template}; --_least-width: ${sum('least')}em; --_width: ${sum('most')}em`
}
