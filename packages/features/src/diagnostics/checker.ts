import { changeBetween, Mapping } from '@mdinput/core'
import { mapMarks, type Field, type Transaction, type Mark } from '@mdinput/field'
import { unasked } from '@mdinput/ui'
import { place, type Placed } from './ranges'
import type { DiagnosticProvider, Given } from './types'

/** The class that tells which diagnostic a span of the overlay belongs to. */
export const INDEX_CLASS = 'md-diagnostic-at-'

/** `source` is the place of its provider in the app's list, or -1 if the app gave it itself. */
type Found = Placed & { source: number }
export type Shown = Found & Mark & { index: number }

/** Asks the providers, and marks their diagnostics and the app's own. */
export class Checker {
  /** True from an edit until typing pauses. */
  typing = false
  #providers: readonly DiagnosticProvider[] = []
  #delay = 0
  #request?: AbortController
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private field: Field,
    private given: Given,
    private render: () => void,
  ) {}

  /** In the order of the text. The field keeps them on it. */
  get list(): readonly Shown[] {
    return (this.field.layers.get('diagnostics') ?? []) as Shown[]
  }

  /** Returns the function that stops it. */
  start(): () => void {
    const { field, given } = this
    const stop = field.subscribe(this.#edit)
    given.onChange = this.#take
    this.#take()
    return () => {
      stop()
      given.onChange = undefined
      field.decorate('diagnostics', [])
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
      const since = new Mapping(changeBetween(last.text, this.field.state.value))
      this.#replace(-1, mapMarks(place(last.list, last.text), since))
    } catch (error) {
      console.warn('mdinput: setDiagnostics() was given something else.', error)
    }
  }

  #edit = ({ origin }: Transaction): void => {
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
    unasked(this.render)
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
        found = place(await memory.lend(() => provider(state.value, request)), state.value)
      } catch (error) {
        if (!signal.aborted) console.warn('mdinput: a diagnostics provider failed.', error)
      }
      if (signal.aborted) return
      const since = new Mapping(changeBetween(state.value, this.field.state.value))
      unasked(() => this.#replace(source, mapMarks(found, since)))
    })
  }

  #replace(source: number, found: Placed[]): void {
    const others = this.list.filter((each) => each.source !== source)
    this.#show([...others, ...found.map((each) => ({ ...each, source }))])
  }

  #show(list: Found[]): void {
    const shown = list
      .sort((a, b) => a.from - b.from || a.source - b.source)
      .map((each, index): Shown => {
        const className = `md-diagnostic md-diagnostic-${each.severity} ${INDEX_CLASS}${index}`
        return { ...each, index, className }
      })
    this.field.decorate('diagnostics', shown)
    this.render()
  }
}
