import type { Definition } from 'mdast'
import { Memo } from '../shared/memo'
import { AWAITED, finderIn } from './context'
import { batchEnd, findCuts } from './cuts'
import { type Parse, parsePiece, type Piece, type PieceSource } from './piece'

export type Definitions = Map<string, Definition | null>

/** Long work yields the number of characters that it has just been through. */
export type Work<Result> = Generator<number, Result>

/**
 * How large the pieces are. Each costs a parser's start, so new text is read in batches of blocks,
 * and a batch is cut into its blocks when an edit first touches it.
 */
export type Grain = 'whole' | 'new' | 'edited' | 'blocks'

const MOST_READINGS = 16

const keyOf = ({ lead, text, probe }: PieceSource): string => `${lead}\0${probe}\0${text}`

const DEFINITION = /^ {0,3}\[([^[\]\n]+)\]:\s*<?([^\s>]*)>?(?: +["'(](.*)["')])?/gm

/** Definitions tend to come last. Without a guess, most text before them would be parsed twice. */
function guessDefinitions(source: string): Definitions {
  const guesses: Definitions = new Map()
  for (const [, label, url, title = null] of source.matchAll(DEFINITION)) {
    const identifier = label!.trim().replace(/\s+/g, ' ').toLowerCase()
    const isNote = identifier.startsWith('^')
    const key = (isNote ? '' : '[') + identifier.toUpperCase()
    if (!guesses.has(key))
      guesses.set(key, isNote ? null : { type: 'definition', identifier, url: url!, title })
  }
  return guesses
}

/** Splits documents into parsed pieces, and parses again only the text that it has not seen. */
export class Reader {
  /** The best guess, until the present document has been read to its end. */
  definitions: Definitions = new Map()
  private memo = new Memo<Piece[]>()

  constructor(private parse: Parse) {}

  /** `follows` says whether a pattern occurs after the piece. */
  private *pieceOf(source: PieceSource, follows: (pattern: RegExp) => boolean): Work<Piece> {
    // The same text may read differently in two places, and each has to keep its piece.
    const readings = this.memo.get(keyOf(source), () => [])
    const isDefined = (label: string) => this.definitions.has(label)
    const known = readings.find(
      ({ asked, sought }) => holds(asked, isDefined) && holds(sought, follows),
    )
    if (known) return known
    const piece = parsePiece(source, this.parse, { isDefined, follows })
    readings.unshift(piece)
    readings.splice(MOST_READINGS)
    yield source.text.length
    return piece
  }

  forget(piece: Piece): void {
    this.memo.forget(keyOf(piece))
  }

  /** Yields each piece in turn, with the work done in between. */
  *read(source: string, grain: Grain, streaming: boolean): Generator<number | Piece, void> {
    if (grain === 'new' || this.definitions.size === 0) this.definitions = guessDefinitions(source)
    const cuts = grain === 'whole' ? [] : findCuts(source)
    cuts.push({ offset: source.length, probe: '' })
    const find = finderIn(source)
    let start = 0
    let lead = ''
    const sourceTo = (index: number): PieceSource => {
      const { offset, probe } = cuts[index]!
      return { lead, text: source.slice(start, offset), probe }
    }
    const upTo = (index: number) =>
      this.pieceOf(
        sourceTo(index),
        (end) => find(end, cuts[index]!.offset) >= 0 || (streaming && AWAITED.has(end)),
      )

    for (let first = 0, edited = -1; first < cuts.length;) {
      let wanted = first
      if (grain !== 'blocks' && first > edited) {
        const end = batchEnd(source, cuts, first, start)
        if (grain === 'new' || this.memo.has(keyOf(sourceTo(end)))) wanted = end
        else edited = end
      }
      let last = wanted
      let piece = yield* upTo(last)
      // Doubling keeps the cost linear when a block, such as a formula, holds many false cuts.
      for (let step = 1; !piece.closed; step *= 2)
        piece = yield* upTo((last = Math.min(last + step, cuts.length - 1)))

      if (last > wanted + 1) {
        const shift = start - lead.length
        const starts = new Set(piece.tree.children.map((b) => b.position!.start.offset! + shift))
        let earliest = wanted + 1
        while (earliest < last && !starts.has(cuts[earliest]!.offset)) earliest++
        const shorter = yield* upTo(earliest)
        if (shorter.closed) [piece, last] = [shorter, earliest]
      }

      piece.isBatch = wanted > first
      yield piece
      start = cuts[last]!.offset
      lead = piece.nextLead
      first = last + 1
    }
  }

  /** Gathers the definitions, and parses again each piece that was told wrong about one. */
  *resolve(pieces: Piece[]): Work<Piece[]> {
    const definitions: Definitions = (this.definitions = new Map())
    for (const piece of pieces)
      for (const [label, node] of piece.defines)
        if (!definitions.has(label)) definitions.set(label, node)

    const isDefined = (label: string) => definitions.has(label)
    const resolved: Piece[] = []
    for (const piece of pieces)
      resolved.push(holds(piece.asked, isDefined) ? piece : yield* this.reread(piece, piece.text))
    return resolved
  }

  /** Parses another text in a piece's place. */
  *reread({ lead, probe, sought, isBatch }: Piece, text: string): Work<Piece> {
    const piece = yield* this.pieceOf({ lead, text, probe }, (end) => sought.get(end) ?? false)
    return Object.assign(piece, { isBatch })
  }

  sweep(): void {
    this.memo.sweep()
  }
}

/** Whether each question would get the same answer again. */
function holds<Question>(answers: Map<Question, boolean>, ask: (q: Question) => boolean): boolean {
  for (const [question, answer] of answers) if (ask(question) !== answer) return false
  return true
}
