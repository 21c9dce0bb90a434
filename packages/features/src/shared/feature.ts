import type { Feature, FeatureState, Host } from '@mdinput/ui'

/** What `sharedText` returns. It may be a new object on every render. */
export type SharedText = {
  /** The text as a field shows it. */
  read(): string
  /** @internal What is shared. A new one is another document. */
  readonly source: object
  /** @internal */
  bind(host: Host<SharedOptions>): FeatureState
}

export type SharedOptions = {
  /** Makes the text one that several writers share: see `sharedText` in `mdinput/yjs`. */
  shared?: SharedText | null
}

/** All the work is the binding's, which comes with the option. */
export const shared: Feature<SharedOptions> = {
  options: ['shared'],
  start(host) {
    let source: object | undefined
    let binding: FeatureState | undefined
    return {
      rendered() {
        const given = host.options.shared
        if (given?.source !== source) {
          binding?.destroy?.()
          source = given?.source
          binding = given?.bind(host)
        }
        binding?.rendered?.()
      },
      // The overlay finds the peers' carets without laying out all the text.
      needsOverlay: (options) => Boolean(options.shared),
      reset: () => binding?.reset?.(),
      destroy() {
        binding?.destroy?.()
        source = binding = undefined
      },
    }
  },
}
