import { labeller } from '../shared/labels'

export const inlineCompletionLabels = {
  completionOffered: 'Suggestion: {text}. Press Tab to accept.',
}

export const label = /* @__PURE__ */ labeller(inlineCompletionLabels)
