import { labeller } from '../shared/labels'

export const commentsLabels = {
  comment: 'Comment',
  commentOn: 'Comment on “{text}”',
  commentNeedsText: 'Select the text to comment on.',
}

export const label = /* @__PURE__ */ labeller(commentsLabels)
