import type { Completion, CompletionProvider } from './types'

const isTrigger = (trigger: unknown): boolean =>
  trigger === undefined ||
  trigger instanceof RegExp ||
  [trigger].flat().every((each) => typeof each === 'string' && each !== '')

export const checkProviders = (providers: readonly CompletionProvider[] | undefined): void => {
  if (!Array.isArray(providers) || providers.some((each) => typeof each?.complete !== 'function'))
    throw new TypeError('mdinput: `completions` must be an array of { trigger?, complete }.')
  if (!providers.every(({ trigger }) => isTrigger(trigger)))
    throw new TypeError('mdinput: a `trigger` is a non-empty string, an array of them or a RegExp.')
}

export const checkItems = (items: readonly Completion[]): readonly Completion[] => {
  if (Array.isArray(items) && items.every((item) => typeof item?.label === 'string')) return items
  throw new TypeError('mdinput: `complete` must give an array of { label }.')
}
