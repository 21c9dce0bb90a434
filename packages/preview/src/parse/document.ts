import { fallback } from '#micromark'
import { doubleDollars, singleDollars } from '@mdinput/core'
import { Memory } from '@mdinput/text'
import type { Root } from 'mdast'
import { isMath } from '../fallback/added-syntax'
import { positionsIn } from '../mdast/context'
import type { PreviewOptions } from '../options'
import { Memo } from '../shared/memo'
import { finishEnd, missingEndTags } from '../streaming/finish-end'
import { withTexCheck } from '../streaming/tex'
import { createPipeline, type Pipeline } from '../transform/pipeline'
import { type Member, newPiece, type Piece } from './piece'
import { Reader, type ReaderOptions } from './reader'
import { tagsIn } from './tags'

/** How a preview with these options reads its text, finished or still arriving. */
export class DocumentReader {
  readonly pipeline: Pipeline
  private finished: Reader
  private arriving?: { reader: Reader; memory: Memory }
  /** Shared, so that the end of a stream converts little again. */
  private pieces = new Memo<Piece>()
  private settings: ReaderOptions
  private failure?: { error: unknown }

  /** `showsNodes` says that the app gets to see the tree, even if it has no steps. */
  constructor(options: PreviewOptions, showsNodes = true) {
    this.pipeline = createPipeline(options, (text) => this.parse(text))
    const { dialect, added, hasSteps } = this.pipeline
    this.settings = {
      dialect,
      hidesEscapes: Boolean(options.plugins?.some(({ hidesEscapes }) => hidesEscapes)),
      locatesWords: showsNodes || hasSteps,
      rendersHtml: (options.html ?? 'render') === 'render',
      reparse:
        added &&
        ((text, claims) => fallback.module!.parseWithMicromark(text, claims, dialect, added)),
    }
    this.finished = new Reader(this.settings, this.pieces)
  }

  /** Set while the fallback is being fetched. Nothing can be read until then. */
  get waiting(): Promise<void> | undefined {
    if (!this.pipeline.added || fallback.module) return
    const { failure } = this
    // The next text gets another try.
    this.failure = undefined
    if (failure) throw failure.error
    return fallback.load().then(
      () => undefined,
      (error: unknown) => void (this.failure = { error }),
    )
  }

  parse(text: string): Root {
    const position = positionsIn(text, 0, text.length, 1)(0, text.length)
    return { type: 'root', children: new Reader(this.settings).parse(text), position }
  }

  /** The text that a stream is read as. */
  complete(source: string): string {
    if (!this.arriving) {
      const dialect = { ...this.pipeline.dialect, isOpenEnded: true }
      const reader = new Reader({ ...this.settings, dialect, streaming: true }, this.pieces)
      // An app's remark-math gets whole formulas too.
      const formulas = [...singleDollars.map(withTexCheck), doubleDollars]
      const hasMath = this.pipeline.added?.extensions.some(isMath)
      const memory = hasMath
        ? new Memory({ ...dialect, inline: [...dialect.inline, ...formulas] })
        : reader.memory
      this.arriving = { reader, memory }
    }
    return this.arriving.memory.withParseCache(() => finishEnd(source))
  }

  readerFor(streaming: boolean): Reader {
    return streaming ? this.arriving!.reader : this.finished
  }

  /** Yields each piece in turn, with the work done in between. A streamed text comes from `complete`. */
  *read(text: string, whole: boolean, streaming: boolean): Generator<number | Member, void> {
    if (!streaming) return yield* this.finished.read(text, whole)
    const members: Member[] = []
    for (const step of this.arriving!.reader.read(text, whole)) {
      if (typeof step !== 'number') members.push(step)
      yield step
    }
    const ends = missingEndTags(members)
    if (!ends) return
    const piece = this.pieces.get(`\0${ends.value}`, () => ({
      ...newPiece(0),
      tags: tagsIn(ends, true),
    }))
    const last = members.at(-1)!
    yield { ...last, piece, from: last.to, continues: false, read: () => [{ ...ends }] }
  }

  sweep(): void {
    this.pieces.sweep()
  }
}
