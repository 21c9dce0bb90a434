import { blockTree, definitionOf, type Dialect, restartCount } from '@mdinput/core'
import { countLineBreaks, diff, Memory } from '@mdinput/text'
import type { Definition, RootContent } from 'mdast'
import { BlockConverter, childrenOf, toDefinition } from '../mdast/blocks'
import { type Claim, positionsIn } from '../mdast/context'
import { Memo } from '../shared/memo'
import { copy } from '../shared/tree'
import { markEnd } from '../streaming/finish-end'
import { holdReferences, mayAwaitDefinition } from '../streaming/references'
import { type Cut, cutsOf } from './cut'
import { type Member, newPiece, type Piece, survey } from './piece'

/** Work that can be paused. It yields the number of characters done since its last pause. */
export type Work<Result> = Generator<number, Result>

export type ReaderOptions = {
  dialect: Dialect
  hidesEscapes: boolean
  locatesWords: boolean
  rendersHtml: boolean
  /** micromark, if a remark plugin needs it. `claims` are the ranges that our own syntaxes have matched. */
  reparse?: (text: string, claims: Claim[]) => RootContent[]
  /** Whether more of the text is to come. */
  streaming?: boolean
}

/**
 * A range of the text, and the function that turns it into mdast. `key` is its cache key: it covers all
 * that the result depends on, except link and footnote definitions.
 */
type Source = Omit<Member, 'piece' | 'read' | 'line'> & {
  key: string
  convert(line: number, isDefined: (label: string) => boolean): RootContent[]
}

/** A new text is parsed in steps of this many characters: a first screen, and then a few milliseconds' worth. */
const STEPS = { first: 16_000, later: 128_000 }
/** A change that inserts more than this is treated as a new text. */
const LONGEST_EDIT = 8000

/**
 * Turns each version of a text into mdast, piece by piece. A piece is a top-level block, or part of a long
 * list or table, and is converted again only if it has changed. A member is a piece at its current position.
 */
export class Reader {
  readonly memory: Memory
  private text = ''

  constructor(
    private options: ReaderOptions,
    private pieces = new Memo<Piece>(),
  ) {
    this.memory = new Memory(options.dialect)
  }

  private converter(
    text: string,
    { from, to }: { from: number; to: number },
    line: number,
    isDefined: (label: string) => boolean,
    claims?: Claim[],
  ) {
    const { dialect, hidesEscapes, locatesWords } = this.options
    const position = positionsIn(text, from, to, line)
    return new BlockConverter({
      text,
      dialect,
      hidesEscapes,
      locatesWords,
      isDefined,
      position,
      claims,
    })
  }

  /** All of a text as mdast. */
  parse(
    text: string,
    isDefined = (label: string) => Boolean(definitionOf(text, label)),
  ): RootContent[] {
    const { reparse } = this.options
    return this.memory.withParseCache(() => {
      const claims: Claim[] | undefined = reparse && []
      const converter = this.converter(text, { from: 0, to: text.length }, 1, isDefined, claims)
      const blocks = childrenOf(blockTree(text).topNode).map((node) => converter.block(node))
      return reparse ? reparse(text, claims!) : blocks
    })
  }

  private sourceOf(text: string, cut: Cut): Source {
    const { from, to, node, parts, continues, joins } = cut
    const rule = continues && node.name === 'Table' && node.getChild('TableDelimiter')
    // A closing `:::` far below can change this block. The parser then restarts, so its count is in the key.
    const version =
      node.type.is('BlockContext') &&
      `${this.memory.withParseCache(restartCount)} ${this.options.dialect.isOpenEnded}`
    const context = [node.name, continues, joins, version, rule && text.slice(rule.from, rule.to)]
    return {
      ...{ from, to, continues, joins },
      key: `${context.join()}\0${text.slice(from, to)}`,
      convert: (line, isDefined) => [this.converter(text, cut, line, isDefined).block(node, parts)],
    }
  }

  private *sources(text: string, whole: boolean): Generator<Source> {
    const apart = { continues: false, joins: false }
    if (whole) {
      const convert: Source['convert'] = (_, isDefined) => this.parse(text, isDefined)
      return yield { ...apart, from: 0, to: text.length, key: text, convert }
    }
    if (this.options.reparse) {
      const blocks = this.parse(text)
      const startOf = (index: number): number =>
        index && (blocks[index]?.position!.start.offset ?? text.length)
      for (const [index, block] of blocks.entries()) {
        const [from, to] = [startOf(index), startOf(index + 1)]
        yield { ...apart, from, to, key: JSON.stringify(block), convert: () => [copy(block)] }
      }
      return
    }
    const isEdit = this.text !== '' && diff(this.text, text).inserted.length <= LONGEST_EDIT
    this.text = text
    for (let from = 0, upTo = isEdit ? Infinity : STEPS.first; ; upTo += STEPS.later) {
      const isWhole = upTo >= text.length - 1
      const tree = this.memory.withParseCache(() => blockTree(text, Math.min(upTo, text.length)))
      for (const cut of cutsOf(text, tree, from, isWhole)) {
        yield this.sourceOf(text, cut)
        from = cut.to
      }
      if (isWhole) return
    }
  }

  /** The source of a label's definition, or ''. For a footnote it is `^`, since only its existence matters. */
  private answer(text: string, label: string): string {
    const node = definitionOf(text, label)
    return !node ? '' : node.name === 'Footnote' ? '^' : text.slice(node.from, node.to)
  }

  private toMember(text: string, source: Source, line: number, known?: Piece): Member {
    const { from, to, continues, joins } = source
    const { streaming, rendersHtml } = this.options
    const piece = known ?? newPiece(countLineBreaks(text.slice(from, to)))
    const ask = (label: string): boolean =>
      piece.asked.set(label, this.answer(text, label)).get(label) !== ''
    const convert = (): RootContent[] => {
      const blocks = this.memory.withParseCache(() => source.convert(line, ask))
      if (streaming && to === text.length) this.memory.withParseCache(() => markEnd(blocks, text))
      if (streaming) blocks.forEach(holdReferences)
      return blocks
    }
    let first = known ? undefined : convert()
    if (first) {
      const definitionFor = (label: string): Definition | undefined => {
        const node = this.memory.withParseCache(() => ask(label) && definitionOf(text, label))
        return node && node.name !== 'Footnote' ? toDefinition(text, node) : undefined
      }
      survey(piece, first, definitionFor, rendersHtml)
      const [list] = first
      if (list?.type === 'list')
        piece.isLoose =
          Boolean(list.spread || list.children.some(({ spread }) => spread)) ||
          (joins && line + piece.lines > list.position!.end.line + 1)
    }
    const read = (): RootContent[] => {
      const blocks = first ?? convert()
      first = undefined
      return blocks
    }
    return { piece, from, to, line, continues, joins, read }
  }

  /** Yields each piece in turn, with the work done in between. `whole` makes one piece of all. */
  *read(text: string, whole: boolean): Generator<number | Member, void> {
    const seen = new Map<string, number>()
    let line = 1
    for (const source of this.sources(text, whole)) {
      // Two equal blocks need two pieces, so the second one's key gets a number.
      const count = (seen.get(source.key) ?? 0) + 1
      seen.set(source.key, count)
      const isLast = source.to === text.length
      const arrival = this.options.streaming && (isLast ? 'last' : mayAwaitDefinition(source.key))
      const key = count > 1 || arrival ? `${count} ${arrival || ''} ${source.key}` : source.key
      const known = this.pieces.find(key)
      // A cached piece is still good if the definitions that it uses have not changed.
      const holds =
        known &&
        (known.asked.size === 0 ||
          this.memory.withParseCache(() =>
            [...known.asked].every(([label, answer]) => this.answer(text, label) === answer),
          ))
      const member = this.toMember(text, source, line, holds ? known : undefined)
      this.pieces.set(key, member.piece)
      if (!holds) yield source.to - source.from
      yield member
      line += member.piece.lines
    }
  }

  /** The fast path for a key: converts `old` again after an edit inside it. Undefined if other pieces may have changed. */
  reread(before: string, text: string, old: Member, previous?: Member): Member | undefined {
    const to = old.to + text.length - before.length
    // Editing a definition can change every piece that uses it.
    if ((before.slice(old.from, old.to) + text.slice(old.from, to)).includes(']:')) return
    const restarts = this.memory.withParseCache(restartCount)
    const tree = this.memory.withParseCache(() => blockTree(text))
    this.text = text
    const [first, second] = cutsOf(text, tree, (previous ?? old).from, true)
    const cut = previous ? second : first
    const isSame =
      cut?.from === old.from &&
      cut.to === to &&
      cut.joins === old.joins &&
      cut.continues === old.continues
    // The rows of a table take their alignment from its first piece.
    if (
      !isSame ||
      (cut.joins && !cut.continues) ||
      restarts !== this.memory.withParseCache(restartCount)
    )
      return
    return this.toMember(text, this.sourceOf(text, cut), old.line)
  }
}
