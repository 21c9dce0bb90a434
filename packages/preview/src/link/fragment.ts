import type { Element, ElementContent, Nodes, Root } from 'hast'
import { LimitError } from '../shared/limits'
import { type Anchor, findAnchors } from './anchors'
import { decorate } from '../decorate/decorate'
import type { DecorateTools, WhenLoaded } from '../options'
import { type Group, joinGroup } from '../parse/groups'
import { explain, problem, toError } from '../shared/problem'
import { element, isBlank } from '../shared/tree'
import type { Pipeline } from '../transform/pipeline'

/** A top-level node, before anything that depends on the rest of the document is filled in. */
export type Part = {
  id: number
  node: ElementContent
  /** From the start of its group. */
  offset: number
  /** Whether white space comes before it. */
  spaced: boolean
  anchors: Anchor[]
}

type Loaded = { value?: unknown; error?: Error }

let lastId = 0

const toPart = (node: ElementContent, offset = 0, spaced = true): Part => ({
  id: ++lastId,
  node,
  offset,
  spaced,
  anchors: findAnchors(node),
})

/** Deep enough for decorators, which change no position and no data in place. */
const copyElements = <Node extends Nodes>(node: Node): Node =>
  'children' in node
    ? {
        ...node,
        children: node.children.map(copyElements),
        ...('properties' in node && { properties: { ...node.properties } }),
      }
    : { ...node }

type Point = NonNullable<Nodes['position']>['start']

function pointsIn(nodes: Nodes[], points = new Set<Point>()): Set<Point> {
  for (const node of nodes) {
    if (node.position) points.add(node.position.start).add(node.position.end)
    if ('children' in node) pointsIn(node.children, points)
  }
  return points
}

/** Stands in for a text that cannot be shown yet. */
export const pending = (source: string): Element =>
  element('div', { className: ['md-pending'] }, [source])

/** The HTML of one group. It improves in place as grammars, libraries and plugins finish. */
export class Fragment {
  parts: Part[] = []
  notes = new Map<string, Part>()
  /** Spoils the whole fragment. */
  error?: Error
  /** These only leave something plainer. */
  private reports: Error[] = []
  /** True until an asynchronous plugin has finished; the parts are then only the plain source. */
  blocked = false
  readonly waiting = new Set<Promise<void>>()

  /** Where its group stood when it was made, which the offsets of its tasks go by. */
  readonly madeAt: number
  /** Where the positions of its nodes say that it stands. */
  offset: number
  private line: number
  private points?: Set<Point>
  private clean?: Root
  private stale = true
  private loaded = new Map<string, Loaded>()

  constructor(
    group: Group,
    source: string,
    pipeline: Pipeline,
    private settings: Pick<DecorateTools, 'labels' | 'options' | 'isFar'> & { loads: boolean },
  ) {
    this.madeAt = this.offset = group.from
    this.line = group.line
    const tree = joinGroup(group, source)
    let finish: (() => void) | undefined = undefined
    pipeline.run(tree, source, (error, clean) => {
      if (clean && !error) this.clean = clean
      else this.error = toError(error)
      this.blocked = false
      finish?.()
    })
    if (this.clean || this.error) return
    this.blocked = true
    this.parts = [toPart(pending(source.slice(group.from, group.to)))]
    this.waitFor(new Promise<void>((resolve) => (finish = resolve)))
  }

  get errors(): Error[] {
    return this.error ? [this.error] : this.reports
  }

  /** Whether `refresh` has work to do. */
  get isBehind(): boolean {
    return this.stale && !this.blocked
  }

  /** Makes the positions of its nodes true again, after an edit above it. */
  moveTo({ from, line }: Pick<Group, 'from' | 'line'>): void {
    if ((from === this.offset && line === this.line) || this.isBehind || this.blocked) return
    const nodes = [...this.parts, ...this.notes.values()].map(({ node }) => node)
    for (const point of (this.points ??= pointsIn([...nodes, ...(this.clean?.children ?? [])]))) {
      point.offset! += from - this.offset
      point.line += line - this.line
    }
    ;[this.offset, this.line] = [from, line]
  }

  /** Brings `parts` and `notes` up to date, and says whether that took work. */
  refresh(): boolean {
    if (this.error instanceof LimitError) throw this.error
    if (!this.isBehind) return false
    this.stale = false
    try {
      if (this.clean) this.split(this.decorate(this.clean))
    } catch (thrown) {
      this.error = toError(thrown)
    }
    if (this.error)
      this.parts = [toPart(problem(explain(this.settings.labels.blockError, this.error)))]
    return true
  }

  private decorate(clean: Root): Root {
    const tree = copyElements(clean)
    const reports: Error[] = (this.reports = [])
    const report = (thrown: unknown) => void reports.push(toError(thrown))
    const { labels, options, isFar } = this.settings
    decorate(tree, { labels, options, isFar, whenLoaded: this.whenLoaded, report })
    if (this.waiting.size === 0) this.clean = undefined
    return tree
  }

  private split(tree: Root): void {
    this.parts = []
    this.notes = new Map()
    this.points = undefined
    let offset = 0
    let spaced = true
    for (const node of tree.children) {
      if (node.type !== 'element' && node.type !== 'text') continue
      const note = (node as Element).data?.attachments?.note
      if (note !== undefined) {
        if (!this.notes.has(note)) this.notes.set(note, toPart(node))
      } else if (isBlank(node)) spaced = true
      else {
        // The line breaks around bare text depend on where the pieces were cut.
        const written = node.type === 'text' ? node.value : ''
        if (node.type === 'text') node.value = written.replace(/^\n+|(?<!\n)\n+$/g, '')
        offset = Math.max(offset, (node.position?.start.offset ?? 0) - this.offset)
        this.parts.push(toPart(node, offset, spaced || written.startsWith('\n')))
        spaced = written.endsWith('\n')
      }
    }
  }

  private waitFor(promise: Promise<unknown>): void {
    const settled = promise.then(() => {
      this.waiting.delete(settled)
      this.stale = true
    })
    this.waiting.add(settled)
  }

  private whenLoaded: WhenLoaded = <T>(key: string, load: () => T | Promise<T>) => {
    if (!this.settings.loads) return undefined
    if (!this.loaded.has(key)) {
      const result = load()
      const entry: Loaded = result instanceof Promise ? {} : { value: result }
      this.loaded.set(key, entry)
      if (result instanceof Promise)
        this.waitFor(
          result.then(
            (value) => (entry.value = value),
            (thrown) => (entry.error = toError(thrown)),
          ),
        )
    }
    const { value, error } = this.loaded.get(key)!
    if (error) throw error
    return value as T | undefined
  }
}
