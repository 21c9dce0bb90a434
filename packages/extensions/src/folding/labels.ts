import { labeller } from '../shared/labels'

export const foldingLabels = {
  fold: 'Fold or unfold',
  folded: 'Folded. Hidden lines: {count}',
  unfold: 'Unfold. Hidden lines: {count}',
  unfolded: 'Unfolded',
}

export const label = /* @__PURE__ */ labeller(foldingLabels)
