import { joinSelection, pairsFor, type Pairs } from '@mdinput/text'
import { contextAt } from '../structure/context'

export const markdownPairs: Pairs = /* @__PURE__ */ pairsFor(
  (state) => !contextAt(joinSelection(state)).inCode,
)
