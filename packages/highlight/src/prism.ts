import type * as PrismJs from 'prismjs'
import { createPrism } from './generated/prism'

type Own = { prism: typeof PrismJs; markup: PrismJs.Grammar }

let own: Own | undefined

const create = (): Own => {
  const prism = createPrism() as typeof PrismJs
  return { prism, markup: prism.languages.extend('markup', {}) }
}

/** Our own Prism, made on first use so that importing the package does no work. */
export const prism = (): typeof PrismJs => (own ??= create()).prism

/** Markup as it is before CSS and JavaScript add to it, so that it does not depend on what has loaded. */
export const bareMarkup = (): PrismJs.Grammar => (own ??= create()).markup
