import type { EditorUpdate, Field, TrackedRange } from '@mdinput/field'
import { withAct, type Host } from '@mdinput/ui'
import { carried, place, type Placed } from './ranges'
import type { DiagnosticProvider, Given } from './types'

/** The class that tells which diagnostic a span of the overlay belongs to. */
export const INDEX_CLASS = 'md-diagnostic-at-'

/** `source` is the place of its provider in the app's list, or -1 if the app gave it itself. */
type Found = Placed & { source: number }
export type Shown = Found & { index: number }

/** Asks the providers, and marks their diagnostics and the app's own. */
export class Checker {
  /** True from an edit until typing pauses. */
  typing = false
  #providers: readonly DiagnosticProvider[] = []
  #delay = 0
  #request?: AbortController
  #timer?: ReturnType<typeof setTimeout>
  #ranges: TrackedRange<Shown>[] = []

  constructor(
    private host: Host,
    private given: Given,
    private render: () => void,
  ) {}

  private get field(): Field {
    return this.host.field
  }

  /** In the order of the text. The field keeps them on it. */
  get list(): readonly Shown[] {
    return this.#ranges.flatMap(({ from, to, isDeleted, data }) =>
      isDeleted ? [] : { ...data, from, to },
    )
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { host, given } = this
    const stop = host.editor.subscribe(this.#edit)
    given.onChange = this.#take
    this.#take()
    return () => {
      stop()
      given.onChange = undefined
      this.#mark([])
      this.#request?.abort()
      clearTimeout(this.#timer)
      this.#timer = undefined
      this.#providers = []
    }
  }

  /** `delay` is how long typing has to pause before they are asked, in milliseconds. */
  setProviders(providers: readonly DiagnosticProvider[], delay: number): void {
    this.#delay = delay
    const old = this.#providers
    this.#providers = providers
    if (providers.length !== old.length) {
      this.#show(
        this.list.flatMap((each) => {
          const source = providers.indexOf(old[each.source]!)
          return each.source < 0 ? each : source < 0 ? [] : { ...each, source }
        }),
      )
      this.#run()
    } else if (providers.some((provider, index) => provider !== old[index])) {
      // Inline functions are new on each render, which must not put off a run for ever.
      this.#timer ??= setTimeout(this.#pause, this.#delay)
    }
  }

  #take = (): void => {
    const { last } = this.given
    if (!last) return
    try {
      // The writer may have gone on while this part of the field was loading.
      this.#replace(-1, carried(place(last.list, last.text), last.text, this.field.state.value))
    } catch (error) {
      console.warn('mdinput: setDiagnostics() was given something else.', error)
    }
  }

  #edit = ({ changes, origin }: EditorUpdate): void => {
    if (!changes[0]) return
    // Peers may never pause, so their edits put nothing off.
    if (origin === 'peer') return void (this.#timer ??= setTimeout(this.#pause, this.#delay))
    this.#request?.abort()
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.#pause, this.#delay)
    this.typing = true
  }

  #pause = (): void => {
    this.#timer = undefined
    this.typing = false
    withAct(this.render)
    this.#run()
  }

  #run(): void {
    const { state, options, memory } = this.field
    this.#request?.abort()
    const { signal } = (this.#request = new AbortController())
    const request = { signal, labels: options.labels }
    this.#providers.forEach(async (provider, source) => {
      let found: Placed[] = []
      try {
        found = place(
          await memory.withParseCache(() => provider(state.value, request)),
          state.value,
        )
      } catch (error) {
        if (!signal.aborted) console.warn('mdinput: a diagnostics provider failed.', error)
      }
      if (signal.aborted) return
      withAct(() => this.#replace(source, carried(found, state.value, this.field.state.value)))
    })
  }

  #replace(source: number, found: Placed[]): void {
    const others = this.list.filter((each) => each.source !== source)
    this.#show([...others, ...found.map((each) => ({ ...each, source }))])
  }

  #show(list: Found[]): void {
    this.#mark(list.sort((a, b) => a.from - b.from || a.source - b.source))
    this.render()
  }

  #mark(list: Found[]): void {
    for (const range of this.#ranges) range.release()
    this.#ranges = list.map((each, index) =>
      this.host.editor.track(each.from, each.to, {
        className: `md-diagnostic md-diagnostic-${each.severity} ${INDEX_CLASS}${index}`,
        data: { ...each, index },
      }),
    )
    this.field.ranges.flush()
  }
}
