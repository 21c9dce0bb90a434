import type * as PrismJs from 'prismjs'

let own: { prism: typeof PrismJs; markup: PrismJs.Grammar } | undefined

/** Fetches our own Prism. A text with no code and no HTML never needs it. */
export const loadPrism = async (): Promise<typeof PrismJs> => {
  const { createPrism } = await import('./generated/prism')
  if (!own) {
    const prism = createPrism() as typeof PrismJs
    own = { prism, markup: prism.languages.extend('markup', {}) }
  }
  return own.prism
}

/** There once any language is ready. */
export const prism = (): typeof PrismJs => own!.prism

/** Markup as it is before CSS and JavaScript add to it, so that it does not depend on what has loaded. */
export const bareMarkup = (): PrismJs.Grammar | undefined => own?.markup
