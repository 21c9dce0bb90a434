import type * as PrismJs from 'prismjs'
import { createPrism } from './generated/prism'

let instance: typeof PrismJs | undefined

/** Our own Prism, made on first use so that importing the package does no work. */
export const prism = (): typeof PrismJs => (instance ??= createPrism() as typeof PrismJs)
