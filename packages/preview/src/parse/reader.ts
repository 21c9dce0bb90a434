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

/** Long work yields the number of characters that it has just been through. */
export type Work<Result> = Generator<number, Result>

export type ReaderOptions = {
  dialect: Dialect
  hidesEscapes: boolean
  locatesWords: boolean
  rendersHtml: boolean
  /** Another parser, which is told what our own syntaxes took. */
  reparse?: (text: string, claims: Claim[]) => RootContent[]
  /** Whether more of the text is to come. */
  streaming?: boolean
}

/** A stretch of the text, and how to get its blocks. `key` says all that they depend on, but for labels. */
type Source = Omit<Member, 'piece' | 'read' | 'line'> & {
  key: string
  convert(line: number, isDefined: (label: string) => boolean): RootContent[]
}

/** The block tree of a new text is parsed in steps: a first screen, and then a few milliseconds each. */
const STEPS = { first: 16_000, later: 128_000 }
const LONGEST_EDIT = 8000

/** Reads successive versions of a text with the field's parser, and converts only the pieces that are new. */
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
    return this.memory.lend(() => {
      const claims: Claim[] | undefined = reparse && []
      const converter = this.converter(text, { from: 0, to: text.length }, 1, isDefined, claims)
      const blocks = childrenOf(blockTree(text).topNode).map((node) => converter.block(node))
      return reparse ? reparse(text, claims!) : blocks
    })
  }

  private sourceOf(text: string, cut: Cut): Source {
    const { from, to, node, parts, continues, joins } = cut
    const rule = continues && node.name === 'Table' && node.getChild('TableDelimiter')
    // What a line in a container is may depend on text far below, which a restart tells of.
    const version =
      node.type.is('BlockContext') &&
      `${this.memory.lend(restartCount)} ${this.options.dialect.isOpenEnded}`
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
      const tree = this.memory.lend(() => blockTree(text, Math.min(upTo, text.length)))
      for (const cut of cutsOf(text, tree, from, isWhole)) {
        yield this.sourceOf(text, cut)
        from = cut.to
      }
      if (isWhole) return
    }
  }

  /** The definition of a label as it is written, or ''. A footnote's text has no bearing on its references. */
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
      const blocks = this.memory.lend(() => source.convert(line, ask))
      if (streaming && to === text.length) this.memory.lend(() => markEnd(blocks, text))
      if (streaming) blocks.forEach(holdReferences)
      return blocks
    }
    let first = known ? undefined : convert()
    if (first) {
      const definitionFor = (label: string): Definition | undefined => {
        const node = this.memory.lend(() => ask(label) && definitionOf(text, label))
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
      // Equal blocks stand in different places, so each has a piece of its own.
      const count = (seen.get(source.key) ?? 0) + 1
      seen.set(source.key, count)
      const isLast = source.to === text.length
      const arrival = this.options.streaming && (isLast ? 'last' : mayAwaitDefinition(source.key))
      const key = count > 1 || arrival ? `${count} ${arrival || ''} ${source.key}` : source.key
      const known = this.pieces.find(key)
      const holds =
        known &&
        (known.asked.size === 0 ||
          this.memory.lend(() =>
            [...known.asked].every(([label, answer]) => this.answer(text, label) === answer),
          ))
      const member = this.toMember(text, source, line, holds ? known : undefined)
      this.pieces.set(key, member.piece)
      if (!holds) yield source.to - source.from
      yield member
      line += member.piece.lines
    }
  }

  /** The member in the place of `old` after an edit within it, if the edit has changed no other. */
  reread(before: string, text: string, old: Member, previous?: Member): Member | undefined {
    const to = old.to + text.length - before.length
    // A definition has a bearing on the pieces that use it.
    if ((before.slice(old.from, old.to) + text.slice(old.from, to)).includes(']:')) return
    const restarts = this.memory.lend(restartCount)
    const tree = this.memory.lend(() => blockTree(text))
    this.text = text
    const [first, second] = cutsOf(text, tree, (previous ?? old).from, true)
    const cut = previous ? second : first
    const isSame =
      cut?.from === old.from &&
      cut.to === to &&
      cut.joins === old.joins &&
      cut.continues === old.continues
    // The rows of a table take their alignment from its first piece.
    if (!isSame || (cut.joins && !cut.continues) || restarts !== this.memory.lend(restartCount))
      return
    return this.toMember(text, this.sourceOf(text, cut), old.line)
  }
}
