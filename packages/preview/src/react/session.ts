import { withDefaultLabels, type PreviewLabels } from '../labels'
import { componentsOf, hasComponents, pluginsOf, type PreviewOptions } from '../options'
import { finish, type Rendered, Renderer, type Rendering } from '../renderer'
import { sameData } from '../shared/same-data'
import { serverGuard } from './server-guard'
import { type Kit, toViews, type View } from './views'
import { withAct } from './with-act'

export type Snapshot = Rendered & {
  /** One for each block. */
  views: View[]
  labels: PreviewLabels
  /** Whether the server's colours and formulas are still standing in for the client's. */
  inherited: boolean
  /** Whether all of the server's markup is, because the page is fetching the fallback. */
  keepsMarkup: boolean
}

/** Characters parsed and transformed before the first pause: an edit, or a short document. */
const WORK_AT_ONCE = 20_000
const SLICE_MS = 10
const PATIENCE_MS = 100

/** Options are often written inline, so they are compared by content. */
const sameRendering = (a: PreviewOptions, b: PreviewOptions) =>
  sameData(a, b, ['components', 'commands', 'toggle', 'onError', 'streaming'])

/** Keeps one MdPreview's document up to date, in slices of time when there is much to do. */
export class Session {
  private snapshot: Snapshot
  private renderer: Renderer
  private kit: Kit
  private isServer: boolean
  private listener?: () => void
  /** The rendering in progress, or the last one. Callbacks of any other do nothing. */
  private current?: Rendering
  private timer?: ReturnType<typeof setTimeout>

  constructor(
    private source: string,
    private options: PreviewOptions,
    private setup: { scope: string; widgets: Kit['widgets']; fromServer: boolean },
  ) {
    this.isServer = setup.fromServer && typeof window === 'undefined'
    this.renderer = this.createRenderer()
    this.kit = this.createKit()
    const first = setup.fromServer
      ? finish(this.renderer.render(source))
      : advance(this.renderer.render(source, 0), withinWork()).latest
    this.snapshot = this.toSnapshot(first ?? nothingOf(source), [], setup.fromServer)
  }

  read = (): Snapshot => this.snapshot

  subscribe = (listener: () => void): (() => void) => {
    this.listener = listener
    return () => {
      this.listener = this.current = undefined
      clearTimeout(this.timer)
    }
  }

  update(source: string, options: PreviewOptions): void {
    const rerender =
      !sameRendering(options, this.options) ||
      hasComponents(options) !== this.renderer.hasComponents
    const restyle = rerender || !sameData(componentsOf(options), this.kit.components)
    const changed =
      restyle || source !== this.source || options.streaming !== this.options.streaming
    if (!changed && this.current) return

    this.source = source
    this.options = options
    if (rerender) this.renderer = this.createRenderer()
    if (restyle) this.kit = this.createKit()
    this.start(changed ? withinWork() : undefined)
  }

  private createRenderer(): Renderer {
    const { scope, fromServer } = this.setup
    // A server's markup is in colour all the way down, and stays so.
    const defersColours =
      !fromServer &&
      this.options.code?.lazy !== false &&
      typeof IntersectionObserver !== 'undefined'
    return new Renderer(this.options, scope, { once: this.isServer, defersColours })
  }

  private createKit(): Kit {
    const plugins = pluginsOf(this.options)
    return {
      components: componentsOf(this.options),
      widgets: Object.assign({}, this.setup.widgets, ...plugins.map((plugin) => plugin.widgets)),
      isServer: this.isServer,
      guard: serverGuard(withDefaultLabels(this.options.labels).blockError),
    }
  }

  /** Without `mayGoOn`, even the first slice waits for its turn. */
  private start(mayGoOn?: (work: number) => boolean): void {
    clearTimeout(this.timer)
    const { covered, source, waiting, inherited } = this.snapshot
    const rendering = (this.current = this.renderer.render(
      this.source,
      covered,
      this.options.streaming ?? false,
    ))
    if (mayGoOn) this.proceed(rendering, mayGoOn)
    else if (covered < source.length || source !== this.source || waiting.length > 0 || inherited)
      this.pause(rendering, covered < source.length ? waiting : [])
  }

  /** What is being loaded gets a moment to arrive, or the rest would be drawn without it and then again. */
  private pause(rendering: Rendering, waiting: Promise<void>[] = []): void {
    const resumeIn = (ms: number) => {
      clearTimeout(this.timer)
      return (this.timer = setTimeout(() => {
        this.timer = undefined
        withAct(() => this.proceed(rendering, withinTime()))
      }, ms))
    }
    const timer = resumeIn(waiting.length > 0 ? PATIENCE_MS : 0)
    if (waiting.length > 0)
      void Promise.all(waiting).then(
        () => this.timer === timer && this.current === rendering && resumeIn(0),
      )
  }

  private proceed(rendering: Rendering, mayGoOn: (work: number) => boolean): void {
    const { latest, done } = advance(rendering, mayGoOn)
    if (!done) this.pause(rendering, latest?.waiting)
    if (!latest) return
    if (done && latest.waiting.length > 0)
      void Promise.race(latest.waiting).then(() => {
        if (this.current === rendering) this.start()
      })
    // The old text is a better stand-in than raw source while a plugin works.
    if (latest.blocked && !this.snapshot.blocked && this.snapshot.blocks.length > 0)
      this.snapshot = { ...this.snapshot, waiting: latest.waiting }
    else {
      const { views, inherited, source } = this.snapshot
      const stillInherited = inherited && source === latest.source && latest.waiting.length > 0
      this.snapshot = this.toSnapshot(latest, views, stillInherited)
    }
    this.listener?.()
  }

  private toSnapshot(rendered: Rendered, old: View[], inherited: boolean): Snapshot {
    const nodes = rendered.blocks.map((block) => block.node)
    const labels = withDefaultLabels(this.options.labels)
    const { labels: before, keepsMarkup } = (this.snapshot as Snapshot | undefined) ?? {
      labels: undefined,
      keepsMarkup: rendered.awaitsParser && !this.isServer,
    }
    return {
      ...rendered,
      views: toViews(nodes, old, this.kit),
      labels: before && sameData(before, labels) ? before : labels,
      inherited,
      keepsMarkup: inherited && Boolean(keepsMarkup),
    }
  }
}

const nothingOf = (source: string): Rendered => ({
  source,
  covered: 0,
  blocks: [],
  headings: [],
  errors: [],
  waiting: [],
  blocked: false,
})

/** Counted in characters, so that what the first render shows does not depend on the machine. */
function withinWork(): (work: number) => boolean {
  let total = 0
  return (work) => (total += work) < WORK_AT_ONCE
}

function withinTime(): () => boolean {
  const end = performance.now() + SLICE_MS
  return () => performance.now() < end
}

function advance(rendering: Rendering, mayGoOn: (work: number) => boolean) {
  let latest: Rendered | undefined
  for (;;) {
    const { value, done } = rendering.next()
    if (typeof value !== 'number') latest = value
    if (done || !mayGoOn(typeof value === 'number' ? value : 0)) return { latest, done }
  }
}
