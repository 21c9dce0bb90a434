import { hash } from '../shared/hash'

/**
 * A line at which the source could probably be split. `probe` is a short line that begins a block
 * in the same way: the parser is given it after the text before the cut, and has the last word.
 */
export type Cut = { offset: number; probe: string }

export const ROW_PROBE = '|x|'

const FENCE = /^(?:`{3,}(?=[^`]*$)|~{3,})/
const ITEM = /^([-+*]|\d{1,9}[.)])[ \t]+\S/
const BARE_MARKER = /^([-+*]|\d{1,9}[.)])[ \t]*$/
const RULE = /^(?:[-][- \t]*|[*][* \t]*|=+[ \t]*)$/
const HEADING = /^#{1,6}(?:[ \t]|$)/
const ROW = /^[|\p{L}\p{N}]/u

/** Front matter is only known by its end, so the parser cannot judge a cut inside it. */
function afterFrontmatter(source: string): number {
  const opening = /^(---|\+\+\+)[ \t]*\n/.exec(source)
  if (!opening) return 0
  const closing = (opening[1] === '---' ? /\n---[ \t]*(?:\n|$)/ : /\n\+\+\+[ \t]*(?:\n|$)/).exec(
    source,
  )
  return closing ? closing.index + closing[0].length : 0
}

/** A wrong guess here costs time and never changes the result. */
export function findCuts(source: string): Cut[] {
  const cuts: Cut[] = []
  let fence = ''
  let afterBlock = false
  let inList = false
  let lines = 0

  // Inside a list or table the line's own text decides, so that an edit moves no later cut.
  const endsPiece = (line: string) => lines >= 64 || (lines >= 12 && (hash(line) >>> 8) % 16 === 0)

  const probeFor = (line: string): string | undefined => {
    const marker = RULE.test(line) ? undefined : ITEM.exec(line)?.[1]
    const continuesList = inList
    if (marker || afterBlock) inList = Boolean(marker)
    if (marker) return (continuesList ? endsPiece(line) : afterBlock) ? `${marker} x` : undefined
    if (BARE_MARKER.test(line)) return undefined
    if (afterBlock) return 'x'
    if (HEADING.test(line)) return '# x'
    if (line.includes('|') && ROW.test(line) && endsPiece(line)) return ROW_PROBE
  }

  for (let offset = afterFrontmatter(source), end; offset < source.length; offset = end + 1) {
    end = source.indexOf('\n', offset)
    if (end < 0) end = source.length
    const line = source.slice(offset, end)
    lines++
    if (fence) {
      const bare = line.trim()
      afterBlock = bare.startsWith(fence) && /^(?:`+|~+)$/.test(bare)
      if (afterBlock) fence = ''
    } else if (!/^[^ \t]/.test(line)) {
      afterBlock = !/[^ \t]/.test(line)
    } else {
      const probe = probeFor(line)
      if (probe && offset > 0) {
        cuts.push({ offset, probe })
        lines = 0
      }
      fence = FENCE.exec(line)?.[0] ?? ''
      afterBlock = HEADING.test(line) || (RULE.test(line) && !BARE_MARKER.test(line))
    }
  }
  return cuts
}

const BATCH = { least: 1500, most: 5000 }

/** The index of the cut that ends a batch. Its line decides, so that an edit moves few later ends. */
export function batchEnd(source: string, cuts: Cut[], first: number, start: number): number {
  for (let index = first; ; index++) {
    const { offset } = cuts[index]!
    const size = offset - start
    if (index === cuts.length - 1 || size >= BATCH.most) return index
    if (size >= BATCH.least && (hash(source.slice(offset, offset + 16)) >>> 8) % 8 === 0)
      return index
  }
}
