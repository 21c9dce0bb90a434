import { diff } from '@mdinput/text'
import type { Element, ElementContent } from 'hast'
import { type PreviewLabels, withDefaultLabels } from './labels'
import { checkExpansion, checkSize, LimitError } from './shared/limits'
import { type Block, type Heading, link, type Linked, type Placed } from './link/link'
import { Fragment, pending } from './link/fragment'
import { relink } from './link/relink'
import { Memo } from './shared/memo'
import { checkOptions, hasComponents, idPrefixOf, type PreviewOptions } from './options'
import { DocumentReader } from './parse/document'
import { type Group, groupOf, outsideOf, toGroups } from './parse/groups'
import type { Member } from './parse/piece'
import type { Work } from './parse/reader'
import { explain, problem, toError } from './shared/problem'
import { permits, withoutBanned } from './transform/narrow'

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
  /** Whether all of it is, because the fallback is being fetched. */
  awaitsParser?: boolean
}

/** Yields the amount of work done, so that a caller can pause, and early results to show. */
export type Rendering = Generator<number | Rendered, Rendered>

/** A finished rendering with what it was made from: a fragment for each group. */
type Assembly = {
  rendered: Rendered
  /** What was read: the source, with its end completed if that is still arriving. */
  text: string
  groups: Group[]
  fragments: Fragment[]
}

const isFinal = ({ errors, waiting }: Rendered): boolean => errors.length + waiting.length === 0

/** The first screen comes early; later steps grow, so that there are few of them. */
const nextStop = (covered: number): number =>
  covered + Math.max(4000, Math.min(covered * 2, 32_000), covered / 8)

/** How much new text a rendering colours at once. The rest is taken to be out of view. */
const NEAR = 4000

export type RendererSettings = {
  /** No other text will follow, as on a server. */
  once?: boolean
  /** `false` fetches no grammar and no library. */
  loads?: boolean
  /** Whether code may be coloured only as it nears the view. */
  defersColours?: boolean
}

/** Renders successive versions of one document, redoing only what differs from the last. */
export class Renderer {
  private reader?: DocumentReader
  private labels: PreviewLabels
  private fragments = new Memo<Fragment>()
  private linked = new Memo<ElementContent>()
  /** The last assembly, if the next edit may amend it. */
  private last?: Assembly & { streaming: boolean }
  /** How much of the latest source has needed new fragments. */
  private made = { source: '', length: 0 }
  /** Of what lasts from one text to the next, only an app's components see where a node stands. */
  readonly hasComponents: boolean

  /** `scope` goes into footnote ids, unless the options have an `idPrefix`. */
  constructor(
    private options: PreviewOptions,
    private scope: string,
    private settings: RendererSettings = {},
  ) {
    checkOptions(options)
    this.hasComponents = hasComponents(options)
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
      const reader = (this.reader ??= new DocumentReader(this.options, this.hasComponents))
      const { waiting, pipeline } = reader
      if (waiting)
        return {
          ...this.inPlaceOf(source, pending(source)),
          waiting: [waiting],
          blocked: true,
          awaitsParser: true,
        }
      const { last } = this
      this.last = undefined
      if (source !== this.made.source) this.made = { source, length: 0 }
      const text = streaming ? reader.complete(source) : source
      const amended = last?.streaming === streaming && this.amend(last, source, text, streaming)
      if (amended) return (this.last = { ...amended, streaming }).rendered

      // Pieces pay off only at the next edit. A step may be asynchronous, and hydration has to agree on what waits.
      const whole = pipeline.needsWhole || (Boolean(this.settings.once) && !pipeline.hasSteps)
      const assembly = yield* this.read(source, text, whole, shown, streaming)
      let result = assembly.rendered
      if (!whole && isFinal(result)) this.last = { ...assembly, streaming }
      // Block by block, a plugin's error spoils only the block that causes it.
      if (whole && assembly.fragments.some(({ error }) => error)) {
        const { rendered: byBlock } = yield* this.read(source, text, false, Infinity, streaming)
        const { errors, blocks } = result
        if (byBlock.errors.length > 0 || byBlock.blocked) result = byBlock
        else result = { ...byBlock, errors, blocks: [...blocks, ...byBlock.blocks] }
      }
      for (const cache of [reader, this.fragments, this.linked]) cache.sweep()
      return result
    } catch (thrown) {
      return this.refusal(source, toError(thrown))
    }
  }

  private *read(
    source: string,
    text: string,
    whole: boolean,
    shown: number,
    streaming: boolean,
  ): Generator<number | Rendered, Assembly> {
    const members: Member[] = []
    let stop = nextStop(shown)
    let expansion = 0
    for (const step of this.reader!.read(text, whole, streaming)) {
      if (typeof step === 'number') {
        yield step
        continue
      }
      checkExpansion((expansion += step.piece.expansion), source)
      members.push(step)
      if (step.to >= stop && step.to < text.length) {
        yield (yield* this.assemble(source, text, step.to, members)).rendered
        stop = nextStop(step.to)
      }
    }
    return yield* this.assemble(source, text, source.length, members)
  }

  private *assemble(
    source: string,
    text: string,
    covered: number,
    members: Member[],
  ): Work<Assembly> {
    const groups = toGroups(members)
    const fragments: Fragment[] = []
    for (const group of groups) {
      const fragment = this.fragmentOf(group, text)
      if (fragment.refresh()) yield group.to - group.from
      fragments.push(fragment)
    }
    this.place(groups, fragments)
    const rendered = {
      source,
      covered,
      ...this.link(groups, fragments),
      errors: fragments.flatMap(({ errors }) => errors),
      // One that settled during a pause has left `waiting`, but is not in these blocks yet.
      waiting: fragments.flatMap((f) => (f.isBehind ? [Promise.resolve()] : [...f.waiting])),
      blocked: fragments.some(({ blocked }) => blocked),
    }
    return { rendered, text, groups, fragments }
  }

  /** Most keys change one piece and nothing around it, which spares a pass over all the others. */
  private amend(
    last: Assembly,
    source: string,
    text: string,
    streaming: boolean,
  ): Assembly | undefined {
    const { groups, fragments, rendered } = last
    const { from, removed, inserted } = diff(last.text, text)
    const covered = source.length
    if (!removed && !inserted) return { ...last, rendered: { ...rendered, source, covered } }
    const index = groups.findIndex(
      ({ to }) => from + removed.length < to + +(to === last.text.length),
    )
    const [before, old] = [groups[index], fragments[index]!]
    if (!before || from < before.from || before.members.length > 1) return
    const member = { ...before.members[0]!, from: before.from, to: before.to }
    const above = groups[index - 1]
    const previous = above && { ...above.members.at(-1)! }
    if (previous) previous.from += above.to - previous.to
    const edited = this.reader!.readerFor(streaming).reread(last.text, text, member, previous)
    if (!edited || outsideOf(edited.piece) !== outsideOf(member.piece)) return
    if (index < groups.length - 1 && edited.piece.lines !== member.piece.lines) return
    const group = groupOf([{ ...edited, inLooseList: member.inLooseList }])
    const next = this.fragmentOf(group, text)
    next.refresh()
    if (next.errors.length > 0 || next.waiting.size > 0) return
    // No sweep follows, so the cache would otherwise keep the piece as it was at each key.
    this.fragments.forget(before.key)

    const delta = inserted.length - removed.length
    groups[index] = group
    fragments[index] = next
    for (let later = index + 1; later < groups.length; later++) {
      groups[later]!.from += delta
      groups[later]!.to += delta
    }
    this.place(groups, fragments)
    let linked = relink(rendered, { old, next, offset: before.from, end: before.to, delta })
    if (!linked) {
      linked = this.link(groups, fragments)
      this.linked.sweep()
    }
    return { text, groups, fragments, rendered: { ...rendered, ...linked, source, covered } }
  }

  private fragmentOf(group: Group, text: string): Fragment {
    return this.fragments.get(group.key, () => {
      const { labels, options, hasComponents, made } = this
      const { loads = true, defersColours } = this.settings
      const isFar = defersColours && !hasComponents && made.length > NEAR
      made.length += group.to - group.from
      return new Fragment(group, text, this.reader!.pipeline, { loads, labels, options, isFar })
    })
  }

  private place(groups: Group[], fragments: Fragment[]): void {
    if (this.hasComponents) fragments.forEach((fragment, index) => fragment.moveTo(groups[index]!))
  }

  private link(groups: Group[], fragments: Fragment[]): Linked {
    const placed = groups.map(({ from, members }, index): Placed => ({
      fragment: fragments[index]!,
      offset: from,
      continues: members[0]!.continues,
    }))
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
    return { ...this.inPlaceOf(source, problem(message)), errors: [error] }
  }

  private inPlaceOf(source: string, node: Element): Rendered {
    const blocks = [{ node, offset: 0, spaced: false, tasks: [] }]
    const covered = source.length
    return { source, covered, blocks, headings: [], errors: [], waiting: [], blocked: false }
  }
}

/** Runs a rendering to its end without a pause. */
export function finish(rendering: Rendering): Rendered {
  for (;;) {
    const step = rendering.next()
    if (step.done) return step.value
  }
}
