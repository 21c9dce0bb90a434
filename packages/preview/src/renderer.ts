import { diff } from '@mdinput/core'
import type { Element, ElementContent } from 'hast'
import { type PreviewLabels, withDefaultLabels } from './labels'
import { checkSize, LimitError } from './shared/limits'
import { type Block, type Heading, link, type Linked, type Placed } from './link/link'
import { Fragment } from './link/fragment'
import { relink } from './link/relink'
import { Memo } from './shared/memo'
import { checkOptions, idPrefixOf, type PreviewOptions } from './options'
import { editIn } from './parse/edited-group'
import { type Group, regroup, toGroups } from './parse/groups'
import type { Piece } from './parse/piece'
import { type Grain, Reader, type Work } from './parse/reader'
import { explain, problem, toError } from './shared/problem'
import { finishEnd } from './streaming/finish-end'
import { permits, withoutBanned } from './transform/narrow'
import { createPipeline, type Pipeline } from './transform/pipeline'

export type Rendered = {
  source: string
  /** How much of the source the blocks cover: less than all while a long text is being read. */
  covered: number
  blocks: Block[]
  headings: Heading[]
  errors: Error[]
  /** When one of these settles, rendering the same source again gives a better result. */
  waiting: Promise<void>[]
  /** Whether some block is still plain source, because a plugin has not finished. */
  blocked: boolean
}

/** Yields the amount of work done, so that a caller can pause, and early results to show. */
export type Rendering = Generator<number | Rendered, Rendered>

/** A finished rendering with what it was made from: a fragment for each group. */
type Assembly = {
  rendered: Rendered
  groups: Group[]
  fragments: Fragment[]
}

const isFinal = ({ errors, waiting }: Rendered): boolean => errors.length + waiting.length === 0

/** The first screen comes early; later steps grow, so that there are few of them. */
const nextStop = (covered: number): number =>
  covered + Math.max(4000, Math.min(covered * 2, 32_000), covered / 8)

/** A change of more characters than this is a new text rather than an edit. */
const LONGEST_EDIT = 8000

const isEdit = (before: string, after: string): boolean =>
  before !== '' && diff(before, after).inserted.length <= LONGEST_EDIT

/** Renders successive versions of one document, redoing only what differs from the last. */
export class Renderer {
  private tools?: { pipeline: Pipeline; reader: Reader }
  private labels: PreviewLabels
  /** The last one that was read to its end. */
  private source = ''
  private understood = new Memo<boolean>()
  private fragments = new Memo<Fragment>()
  private linked = new Memo<ElementContent>()
  /** The last assembly, if the next edit may amend it. */
  private last?: Assembly

  /** `scope` goes into footnote ids, unless the options have an `idPrefix`. */
  constructor(
    private options: PreviewOptions,
    private scope: string,
  ) {
    checkOptions(options)
    this.labels = withDefaultLabels(options.labels)
  }

  /** Early results are yielded only beyond `shown` characters, which the caller already has. */
  *render(
    source: string,
    shown = Infinity,
    streaming = this.options.streaming ?? false,
  ): Rendering {
    try {
      checkSize(source)
      if (!this.tools) {
        const pipeline = createPipeline(this.options)
        this.tools = { pipeline, reader: new Reader(pipeline.parse) }
      }
      const { pipeline, reader } = this.tools
      const amended = this.last && !streaming && (yield* this.amend(this.last, source))
      if (amended) return (this.last = amended).rendered
      const before = this.last?.rendered.source ?? this.source
      const grain = pipeline.grain ?? (isEdit(before, source) ? 'edited' : 'new')
      this.last = undefined

      const assembly = yield* this.read(source, grain, shown, streaming)
      let result = assembly.rendered
      if (grain !== 'whole' && !streaming && isFinal(result)) this.last = assembly
      // Block by block, a plugin's error spoils only the block that causes it.
      if (grain !== 'blocks' && assembly.fragments.some(({ error }) => error)) {
        const { rendered: byBlock } = yield* this.read(source, 'blocks', Infinity, streaming)
        const { errors, blocks } = result
        if (byBlock.errors.length > 0 || byBlock.blocked || grain !== 'whole') result = byBlock
        else result = { ...byBlock, errors, blocks: [...blocks, ...byBlock.blocks] }
      }
      this.source = source
      for (const cache of [reader, this.fragments, this.linked]) cache.sweep()
      return result
    } catch (thrown) {
      return this.refusal(source, toError(thrown))
    }
  }

  private *read(
    source: string,
    grain: Grain,
    shown: number,
    streaming: boolean,
  ): Generator<number | Rendered, Assembly> {
    const { reader } = this.tools!
    const pieces: Piece[] = []
    let covered = 0
    let stop = nextStop(shown)
    for (const step of reader.read(source, grain, streaming)) {
      if (typeof step === 'number') {
        yield step
        continue
      }
      pieces.push(step)
      covered += step.text.length
      if (covered >= stop && covered < source.length) {
        yield (yield* this.assemble(source, covered, pieces)).rendered
        stop = nextStop(covered)
      }
    }
    const resolved = yield* reader.resolve(pieces)
    if (streaming) {
      const end = yield* finishEnd(resolved, reader.reread.bind(reader), this.understands)
      resolved.splice(-1, 1, end)
    }
    return yield* this.assemble(source, covered, resolved)
  }

  private understands = (sample: string): boolean =>
    this.understood.get(sample, () =>
      JSON.stringify(this.tools!.pipeline.parse(sample)).includes('inlineMath'),
    )

  private *assemble(source: string, covered: number, pieces: Piece[]): Work<Assembly> {
    const groups = toGroups(pieces, this.tools!.reader.definitions)
    const fragments: Fragment[] = []
    for (const group of groups) {
      const fragment = this.fragmentOf(group)
      if (fragment.refresh()) yield group.length
      fragments.push(fragment)
    }
    const rendered = {
      source,
      covered,
      ...this.link(groups, fragments),
      errors: fragments.flatMap(({ errors }) => errors),
      // One that settled during a pause has left `waiting`, but is not in these blocks yet.
      waiting: fragments.flatMap((f) => (f.isBehind ? [Promise.resolve()] : [...f.waiting])),
      blocked: fragments.some(({ blocked }) => blocked),
    }
    return { rendered, groups, fragments }
  }

  /** Most keys change one piece and nothing around it, which spares a pass over all the others. */
  private *amend(last: Assembly, source: string): Work<Assembly | undefined> {
    const { reader } = this.tools!
    const edit = editIn(last.groups, last.rendered.source, source)
    if (!edit) return
    const { index, text } = edit
    const [before, old] = [last.groups[index]!, last.fragments[index]!]
    const { piece } = before.members[0]!
    const group = regroup(before, yield* reader.reread(piece, text), reader.definitions)
    if (!group) return
    const next = this.fragmentOf(group)
    next.refresh()
    if (next.errors.length > 0 || next.waiting.size > 0) return
    // No sweep follows, so the caches would otherwise keep the piece as it was at each key.
    reader.forget(piece)
    this.fragments.forget(before.key)

    const groups = last.groups.with(index, group)
    const fragments = last.fragments.with(index, next)
    const { offset } = edit
    const swap = {
      old,
      next,
      offset,
      end: offset + before.length,
      delta: group.length - before.length,
    }
    let linked = relink(last.rendered, swap)
    if (!linked) {
      linked = this.link(groups, fragments)
      this.linked.sweep()
    }
    const rendered = { ...last.rendered, ...linked, source, covered: source.length }
    return { ...last, rendered, groups, fragments }
  }

  private fragmentOf(group: Group): Fragment {
    const { labels, options } = this
    return this.fragments.get(
      group.key,
      () => new Fragment(group, this.tools!.pipeline, { labels, options }),
    )
  }

  private link(groups: Group[], fragments: Fragment[]): Linked {
    let end = 0
    const placed = groups.map(({ length, members }, index): Placed => {
      end += length
      return { fragment: fragments[index]!, offset: end - length, continues: members[0]!.continues }
    })
    const { labels, options } = this
    const idPrefix = idPrefixOf(options)
    const notePrefix = options.idPrefix ? idPrefix : `${idPrefix}${this.scope}-`
    const headingAnchors = (options.headingAnchors ?? true) && permits(options, 'a')
    const narrow = (node: Element) => withoutBanned(node, options)
    return link(placed, { idPrefix, notePrefix, headingAnchors, labels, narrow }, this.linked)
  }

  private refusal(source: string, error: Error): Rendered {
    const { labels } = this
    const message =
      error instanceof LimitError ? error.describe(labels) : explain(labels.blockError, error)
    const blocks = [{ node: problem(message), offset: 0, spaced: false, tasks: [] }]
    const covered = source.length
    return { source, covered, blocks, headings: [], errors: [error], waiting: [], blocked: false }
  }
}

/** Runs a rendering to its end without a pause. */
export function finish(rendering: Rendering): Rendered {
  for (;;) {
    const step = rendering.next()
    if (step.done) return step.value
  }
}
