import type { Definition } from 'mdast'
import { Memo } from '../shared/memo'
import { findCuts } from './cuts'
import { type Parse, parsePiece, type Piece, type PieceSource } from './piece'

export type Definitions = Map<string, Definition | null>

/** Long work yields the number of characters that it has just been through. */
export type Work<Result> = Generator<number, Result>

const keyOf = ({ lead, text, probe }: PieceSource): string => `${lead}\0${probe}\0${text}`

/** Splits documents into parsed pieces, and parses again only the text that it has not seen. */
export class Reader {
  private memo = new Memo<{ piece?: Piece }>()
  /** Those of the last document: the best guess until the present one has been read to its end. */
  private definitions: Definitions = new Map()

  constructor(private parse: Parse) {}

  private *pieceOf(source: PieceSource, isStale?: (piece: Piece) => boolean): Work<Piece> {
    const slot = this.memo.get(keyOf(source), () => ({}))
    if (!slot.piece || isStale?.(slot.piece)) {
      slot.piece = parsePiece(source, this.parse, (label) => this.definitions.has(label))
      yield source.text.length
    }
    return slot.piece
  }

  private isStale = ({ asked }: Piece): boolean => {
    for (const [label, answer] of asked) if (this.definitions.has(label) !== answer) return true
    return false
  }

  /** Parses a piece of the last document with a new text. */
  reread({ lead, probe }: Piece, text: string): Work<Piece> {
    return this.pieceOf({ lead, text, probe }, this.isStale)
  }

  forget(piece: Piece): void {
    this.memo.forget(keyOf(piece))
  }

  /** Yields each piece in turn, with the work done in between. */
  *read(source: string, inOnePiece: boolean): Generator<number | Piece, void> {
    const cuts = [...(inOnePiece ? [] : findCuts(source)), { offset: source.length, probe: '' }]
    let start = 0
    let lead = ''
    const upTo = (index: number) => {
      const { offset, probe } = cuts[index]!
      return this.pieceOf({ lead, text: source.slice(start, offset), probe })
    }

    for (let first = 0; first < cuts.length;) {
      let last = first
      let piece = yield* upTo(last)
      // Doubling keeps the cost linear when a block, such as a formula, holds many false cuts.
      for (let step = 1; !piece.closed; step *= 2)
        piece = yield* upTo((last = Math.min(last + step, cuts.length - 1)))

      if (last > first + 1) {
        const shift = start - lead.length
        const starts = new Set(piece.tree.children.map((b) => b.position!.start.offset! + shift))
        let earliest = first + 1
        while (earliest < last && !starts.has(cuts[earliest]!.offset)) earliest++
        const shorter = yield* upTo(earliest)
        if (shorter.closed) [piece, last] = [shorter, earliest]
      }

      yield piece
      start = cuts[last]!.offset
      lead = piece.nextLead
      first = last + 1
    }
  }

  /** Gathers the definitions, and parses again each piece that was told wrong about one. */
  *resolve(pieces: Piece[]): Work<{ pieces: Piece[]; definitions: Definitions }> {
    const definitions: Definitions = new Map()
    for (const piece of pieces)
      for (const [label, node] of piece.defines)
        if (!definitions.has(label)) definitions.set(label, node)
    this.definitions = definitions

    const { isStale } = this
    const resolved: Piece[] = []
    for (const piece of pieces)
      resolved.push(isStale(piece) ? yield* this.pieceOf(piece, isStale) : piece)
    return { pieces: resolved, definitions }
  }

  sweep(): void {
    this.memo.sweep()
  }
}
