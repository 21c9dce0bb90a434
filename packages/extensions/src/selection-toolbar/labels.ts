import { labeller } from '../shared/labels'

export const selectionToolbarLabels = {
  selectionToolbar: 'Format the selection',
}

export const label = /* @__PURE__ */ labeller(selectionToolbarLabels)
