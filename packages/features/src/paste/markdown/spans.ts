import { flank, spanFor } from '@mdinput/core'
import type { Markers } from '@mdinput/text'
import type { Run } from '../model'

/** A stretch of the Markdown. Only `text` may need backslashes. */
export type SpanPiece = {
  text: string
  kind: 'text' | 'markup' | 'break' | 'open' | 'close'
  /** Of a marker: its span's tag, and the marker at the other end. */
  tag?: string
  twin?: SpanPiece
}

const isLink = (span: string): boolean => span[0] === ']'

const sameSpans = (a: Run, b: Run): boolean =>
  a.spans === b.spans ||
  (a.spans.length === b.spans.length && a.spans.every((span) => b.spans.includes(span)))

const isCode = (run?: Run): boolean => run?.kind === 'code' || run?.kind === 'font'

/** Joins neighbours of one look. Spaces collapse, and leave the ends of the line and of code. */
const joined = (runs: Run[]): Run[] => {
  const merged: Run[] = []
  for (const run of runs) {
    const last = merged.at(-1)
    const kind = isCode(run) ? 'code' : run.kind
    if (last && kind !== 'markup' && last.kind === kind && sameSpans(last, run))
      last.text += run.text
    else if (run.text) merged.push({ text: run.text, spans: run.spans, kind })
  }
  const all: Run[] = []
  let gap: Run | undefined
  const add = (text: string, { spans, kind }: Run): void => {
    if (!text) return
    if (gap && all[0]) all.push(gap)
    gap = undefined
    all.push({ text, spans, kind })
  }
  const part = (text: string, { spans }: Run): void => {
    if (!gap || text === '\n') gap = { text, spans, kind: undefined }
  }
  const addLine = (line: string, run: Run): void => {
    if (line[0] === ' ') part(' ', run)
    add(line.trim(), run)
    if (line.endsWith(' ')) part(' ', run)
  }
  for (const run of merged) {
    if (run.kind === 'markup') add(run.text, run)
    else if (!/[^\S ]| {2}/.test(run.text)) addLine(run.text, run)
    else
      run.text.split('\n').forEach((line, index) => {
        if (index) part('\n', run)
        addLine(line.replace(/\s+/g, ' '), run)
      })
  }
  return all
}

const isGap = ({ text, kind }: Run): boolean => !kind && (text === ' ' || text === '\n')

/** Outermost first, where they are equally long. */
const rank = (span: string): number =>
  isLink(span) ? 0 : ['strong', 'em', 'del'].indexOf(span) + 1 || 4

/** A link whose text is its address needs no brackets. */
const asAddress = (runs: Run[], link: string, alone: () => boolean): string | undefined => {
  const [{ text, kind }, other] = runs as [Run, Run?]
  if (other || kind || !link.includes(text)) return
  const forms = [text, `${text}/`, `mailto:${text}`, `http://${text}`, `http://${text}/`]
  if (!forms.includes(link.slice(2, -1))) return
  const bare = /^(https?:\/\/|www\.)[\w-]+[^\s<>|\\]*[\w/=]$|^[\w.+-]+@[\w-]+(\.[\w-]+)*\.[a-z]+$/i
  if (alone() && bare.test(text) && !/_$|[\][]/.test(text)) return text
  return /^https?:\/\/[^\s<>]+$|^[\w.+-]+@[\w.-]+$/.test(text) ? `<${text}>` : undefined
}

/** Nests the spans of the runs, the longest outermost, and keeps spaces out of their edges. */
export const piecesOf = (given: Run[]): SpanPiece[] => {
  const runs = joined(given)
  const pieces: SpanPiece[] = []
  const write = (from: number, to: number, open: string[]): void => {
    const reach = (at: number, span: string): number => {
      let end = at
      while (end < to && runs[end]!.spans.includes(span)) end++
      // Emphasis may hold a link or lie in one, but not end halfway through.
      const cut =
        end < to &&
        !isLink(span) &&
        runs[end]!.spans.find((each) => isLink(each) && !open.includes(each))
      while (end > at && ((cut && runs[end - 1]!.spans.includes(cut)) || isGap(runs[end - 1]!)))
        end--
      return end
    }
    for (let at = from; at < to;) {
      const run = runs[at]!
      let span = ''
      let end = at
      for (const each of isGap(run) ? [] : run.spans) {
        const length = open.includes(each) ? at : reach(at, each)
        if (length > end || (length === end && span && rank(each) < rank(span))) {
          span = each
          end = length
        }
      }
      if (!span) {
        const text = run.kind === 'code' ? spanFor(run.text).join('') : run.text
        pieces.push({ text, kind: run.kind ? 'markup' : text === '\n' ? 'break' : 'text' })
        at++
        continue
      }
      const before = runs[at - 1]?.text ?? ''
      const after = runs[end]?.text ?? ''
      const alone = (): boolean =>
        !open[0] &&
        /(^|[\s(])$/.test(before.slice(-1)) &&
        /^([.,;:!?)]*(\s|$))/.test(after) &&
        !(runs[end + 1] && !/\s/.test(after))
      const formatted = run.spans.some((each) => each !== span && !open.includes(each))
      const address = isLink(span) && !formatted && asAddress(runs.slice(at, end), span, alone)
      if (address) pieces.push({ text: address, kind: 'markup' })
      else {
        const [opener, closer]: SpanPiece[] = isLink(span)
          ? [
              { text: '[', kind: 'markup' },
              { text: span, kind: 'markup' },
            ]
          : [
              { text: `<${span}>`, kind: 'open', tag: span },
              { text: `</${span}>`, kind: 'close', tag: span },
            ]
        opener!.twin = closer
        closer!.twin = opener
        pieces.push(opener!)
        write(at, end, [...open, span])
        pieces.push(closer!)
      }
      at = end
    }
  }
  write(0, runs.length, [])
  return pieces
}

export const isEmphasis = ({ tag }: SpanPiece): boolean =>
  tag === 'strong' || tag === 'em' || tag === 'del'

/** The nearest piece on one side of a marker that is no marker itself. */
const beside = (pieces: SpanPiece[], index: number, step: 1 | -1): number => {
  do index += step
  while (pieces[index] && (isEmphasis(pieces[index]!) || !pieces[index]!.text))
  return index
}

const edgeOf = (piece: SpanPiece | undefined, step: 1 | -1): string | undefined =>
  piece && (step > 0 ? /^[^]/u : /[^]$/u).exec(step > 0 ? piece.text : piece.text.slice(-2))?.[0]

const markerOf = ({ tag }: SpanPiece, { strong = '**', emphasis = '_' }: Markers): string =>
  tag === 'strong' ? strong : tag === 'em' ? emphasis : '~~'

/** Whether a marker has a letter on its outer side. */
const touchesWord = (pieces: SpanPiece[], index: number): boolean => {
  const back = pieces[index]!.kind === 'open' ? -1 : 1
  const outer = pieces[beside(pieces, index, back)]
  return outer?.text !== ' ' && !flank(edgeOf(outer, back))
}

/**
 * Turns the tags of emphasis into markers. Between a letter and punctuation a marker is plain text,
 * so the punctuation moves out, as it does for the commands. If it cannot, the tags stay.
 */
export const withMarkers = (tagged: SpanPiece[], markers: Markers): SpanPiece[] => {
  if (!tagged.some((piece, index) => isEmphasis(piece) && touchesWord(tagged, index)))
    return tagged.map((piece) =>
      isEmphasis(piece) ? { ...piece, text: markerOf(piece, markers) } : piece,
    )
  const copies = new Map(tagged.map((piece) => [piece, { ...piece }]))
  // Each marker gets an empty text on its outer side, for what moves out.
  const pieces = [...copies.values()].flatMap((piece): SpanPiece[] => {
    piece.twin &&= copies.get(piece.twin)
    const room: SpanPiece = { text: '', kind: 'text' }
    return !isEmphasis(piece) ? [piece] : piece.kind === 'open' ? [room, piece] : [piece, room]
  })
  const [blocked, inWord] = [new Set<SpanPiece>(), new Set<SpanPiece>()]
  pieces.forEach((piece, index) => {
    if (!isEmphasis(piece)) return
    const step = piece.kind === 'open' ? 1 : -1
    const back = -step as 1 | -1
    if (!touchesWord(pieces, index)) return
    const inner = pieces[beside(pieces, index, step)]!
    if (!flank(edgeOf(inner, step))) return void inWord.add(piece)
    const letters = [...inner.text.matchAll(/[\p{L}\p{N}]\p{M}*/gu)]
    const letter = letters.at(step > 0 ? 0 : -1)
    if (inner.kind !== 'text' || !letter) return void blocked.add(piece)
    const cut = letter.index + (step > 0 ? 0 : letter[0].length)
    const [head, tail] = [inner.text.slice(0, cut), inner.text.slice(cut)]
    let outermost = index
    while (pieces[outermost + 2 * back]?.kind === piece.kind) outermost += 2 * back
    pieces[outermost + back]!.text = step > 0 ? head : tail
    inner.text = step > 0 ? tail : head
  })
  for (const piece of pieces) {
    const either = (set: Set<SpanPiece>): boolean => set.has(piece) || set.has(piece.twin!)
    if (!isEmphasis(piece) || either(blocked)) continue
    const marker = markerOf(piece, markers)
    piece.text = either(inWord) ? marker.replaceAll('_', '*') : marker
  }
  return pieces.filter(({ text }) => text)
}
