import { diff, type Patch } from '@mdinput/core'
import type { Field } from '../field/field'
import { follow, place, type Placed } from './ranges'
import type { DiagnosticProvider } from './types'

/** How long typing has to pause before the providers are asked, in milliseconds. */
const PAUSE = 400

/** The class that tells which diagnostic a span of the overlay belongs to. */
export const INDEX_CLASS = 'md-diagnostic-at-'

/** Asks the providers, and keeps their diagnostics and the app's own on the text as it changes. */
export class Checker {
  /** In the order of the text. */
  list: Placed[] = []
  /** True from an edit until typing pauses. */
  typing = false
  #found: Placed[][] = []
  #given: Placed[] = []
  #providers: readonly DiagnosticProvider[] = []
  #request?: AbortController
  #timer?: ReturnType<typeof setTimeout>

  constructor(
    private field: Field,
    private render: () => void,
  ) {}

  /** Returns the function that stops it. */
  start(): () => void {
    const { field } = this
    field.watchers.add(this.#edit)
    field.onDiagnostics = this.#take
    this.#take()
    return () => {
      field.watchers.delete(this.#edit)
      field.onDiagnostics = undefined
      field.marks.set('diagnostics', [])
      this.#request?.abort()
      clearTimeout(this.#timer)
      this.#timer = undefined
      this.#providers = []
    }
  }

  setProviders(providers: readonly DiagnosticProvider[]): void {
    const old = this.#providers
    this.#providers = providers
    if (providers.length !== old.length) {
      this.#found = providers.map((provider) => this.#found[old.indexOf(provider)] ?? [])
      this.#show()
      this.#run()
    } else if (providers.some((provider, index) => provider !== old[index])) {
      // Inline functions are new on each render, which must not put off a run for ever.
      this.#timer ??= setTimeout(this.#pause, PAUSE)
    }
  }

  #take = (): void => {
    const { diagnostics, text } = this.field
    if (!diagnostics) return
    try {
      // The writer may have gone on while this part of the field was loading.
      const since = diff(diagnostics.text, text.value)
      this.#given = follow(place(diagnostics.list, diagnostics.text), since)
    } catch (error) {
      console.warn('mdinput: setDiagnostics() was given something else.', error)
    }
    this.#show()
  }

  #edit = (patch: Patch): void => {
    this.#request?.abort()
    clearTimeout(this.#timer)
    this.#timer = setTimeout(this.#pause, PAUSE)
    this.typing = true
    const before = [this.#given, ...this.#found]
    const after = before.map((list) => follow(list, patch))
    ;[this.#given = [], ...this.#found] = after
    if (after.some((list, index) => list !== before[index])) this.#show()
  }

  #pause = (): void => {
    this.#timer = undefined
    this.typing = false
    this.render()
    this.#run()
  }

  #run(): void {
    const { text, options } = this.field
    this.#request?.abort()
    const { signal } = (this.#request = new AbortController())
    this.#providers.forEach(async (provider, index) => {
      let found: Placed[] = []
      try {
        found = place(await provider(text.value, { signal, labels: options.labels }), text.value)
      } catch (error) {
        if (!signal.aborted) console.warn('mdinput: a diagnostics provider failed.', error)
      }
      if (signal.aborted) return
      this.#found[index] = found
      this.#show()
    })
  }

  #show(): void {
    this.list = [this.#given, ...this.#found].flat().sort((a, b) => a.from - b.from)
    this.field.marks.set(
      'diagnostics',
      this.list.map(({ from, to, severity }, index) => ({
        from,
        to,
        className: `md-diagnostic md-diagnostic-${severity} ${INDEX_CLASS}${index}`,
      })),
    )
    this.render()
  }
}
