import { lazy } from '@mdinput/dom'
import { suggestionsFrom } from './from'

/** The same with no Markdown: an item goes in as it is. */
export const codeSuggestions = /* @__PURE__ */ suggestionsFrom(
  /* @__PURE__ */ lazy(() => import('./list-view')),
)
