import { lazy } from '@mdinput/dom'
import { suggestionsFrom } from './from'

export { rank } from './rank'
export type * from './types'

export const suggestions = /* @__PURE__ */ suggestionsFrom(
  /* @__PURE__ */ lazy(() => import('./list')),
)
