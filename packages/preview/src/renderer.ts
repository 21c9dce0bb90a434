import type { ElementContent } from 'hast'
import { withDefaultLabels } from './labels'
import { checkSize, LimitError } from './shared/limits'
import { type Block, type Heading, link, type Linked, type Placed } from './link/link'
import { relink } from './link/relink'
import { Memo } from './shared/memo'
import { pluginsOf, type PreviewOptions } from './options'
import { editIn } from './parse/edited-group'
import { type Group, regroup, toGroups } from './parse/groups'
import type { Piece } from './parse/piece'
import { type Definitions, Reader, type Work } from './parse/reader'
import { explain, problem, toError } from './shared/problem'
import { Fragment } from './transform/fragment'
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
  definitions: Definitions
}

const isFinal = ({ errors, waiting }: Rendered): boolean => errors.length + waiting.length === 0

/** The first screen comes early; later steps grow, so that there are few of them. */
const nextStop = (covered: number): number =>
  covered + Math.max(4000, Math.min(covered, 16_000), covered / 8)

/** Renders successive versions of one document, redoing only what differs from the last. */
export class Renderer {
  private tools?: { pipeline: Pipeline; reader: Reader }
  private groupSizes = new Memo<number>()
  private fragments = new Memo<Fragment>()
  private linked = new Memo<ElementContent>()
  /** The last assembly, if the next edit may amend it. */
  private last?: Assembly

  /** `scope` goes into footnote ids, unless the options have an `idPrefix`. */
  constructor(
    private options: PreviewOptions,
    private scope: string,
  ) {
    // A wrong `plugins` is the developer's to fix, so it throws rather than shows.
    pluginsOf(options)
  }

  /** Early results are yielded only beyond `shown` characters, which the caller already has. */
  *render(source: string, shown = Infinity): Rendering {
    try {
      checkSize(source)
      if (!this.tools) {
        const pipeline = createPipeline(this.options)
        this.tools = { pipeline, reader: new Reader(pipeline.parse) }
      }
      const { pipeline, reader } = this.tools
      const amended = this.last && (yield* this.amend(this.last, source))
      if (amended) return (this.last = amended).rendered
      this.last = undefined
      const assembly = yield* this.read(source, pipeline.needsWhole, shown)
      let result = assembly.rendered
      if (!pipeline.needsWhole && isFinal(result)) this.last = assembly
      // Block by block, a plugin's error spoils only the block that causes it.
      if (pipeline.needsWhole && result.errors.length > 0) {
        const { rendered: byBlock } = yield* this.read(source, false, Infinity)
        if (byBlock.errors.length > 0 || byBlock.blocked) result = byBlock
        else
          result = {
            ...byBlock,
            errors: result.errors,
            blocks: [...result.blocks, ...byBlock.blocks],
          }
      }
      for (const cache of [reader, this.groupSizes, this.fragments, this.linked]) cache.sweep()
      return result
    } catch (thrown) {
      return this.refusal(source, toError(thrown))
    }
  }

  private *read(
    source: string,
    inOnePiece: boolean,
    shown: number,
  ): Generator<number | Rendered, Assembly> {
    const pieces: Piece[] = []
    let covered = 0
    let stop = nextStop(shown)
    for (const step of this.tools!.reader.read(source, inOnePiece)) {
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
    return yield* this.assemble(source, covered, pieces)
  }

  private *assemble(source: string, covered: number, read: Piece[]): Work<Assembly> {
    const { pieces, definitions } = yield* this.tools!.reader.resolve(read)
    const groups = yield* toGroups(pieces, definitions, this.groupSizes)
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
      errors: fragments.flatMap(({ error }) => error ?? []),
      // One that settled during a pause has left `waiting`, but is not in these blocks yet.
      waiting: fragments.flatMap((f) => (f.isBehind ? [Promise.resolve()] : [...f.waiting])),
      blocked: fragments.some(({ blocked }) => blocked),
    }
    return { rendered, groups, fragments, definitions }
  }

  /** Most keys change one piece and nothing around it, which spares a pass over all the others. */
  private *amend(last: Assembly, source: string): Work<Assembly | undefined> {
    const { reader } = this.tools!
    const edit = editIn(last.groups, last.rendered.source, source)
    if (!edit) return
    const { index, text } = edit
    const [before, old] = [last.groups[index]!, last.fragments[index]!]
    const { piece } = before.members[0]!
    const group = regroup(before, yield* reader.reread(piece, text), last.definitions)
    if (!group) return
    const next = this.fragmentOf(group)
    next.refresh()
    if (next.error || next.waiting.size > 0) return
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
    return this.fragments.get(group.key, () => new Fragment(group, this.tools!.pipeline))
  }

  private link(groups: Group[], fragments: Fragment[]): Linked {
    let end = 0
    const placed = groups.map(({ length, members }, index): Placed => {
      end += length
      return { fragment: fragments[index]!, offset: end - length, continues: members[0]!.continues }
    })
    const { idPrefix, labels } = this.tools!.pipeline
    const notePrefix = this.options.idPrefix ? idPrefix : `${idPrefix}${this.scope}-`
    const headingAnchors = this.options.headingAnchors ?? true
    return link(placed, { idPrefix, notePrefix, headingAnchors, labels }, this.linked)
  }

  private refusal(source: string, error: Error): Rendered {
    const labels = withDefaultLabels(this.options.labels)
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
