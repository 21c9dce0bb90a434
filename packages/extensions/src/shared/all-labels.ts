import { commentsLabels } from '../comments/labels'
import { draftLabels } from '../draft/labels'
import { foldingLabels } from '../folding/labels'
import { inlineCompletionLabels } from '../inline-completion/labels'
import { proposalsLabels } from '../proposals/labels'
import { selectionToolbarLabels } from '../selection-toolbar/labels'

/** For the translations. */
export const extensionLabels = {
  ...draftLabels,
  ...inlineCompletionLabels,
  ...proposalsLabels,
  ...commentsLabels,
  ...selectionToolbarLabels,
  ...foldingLabels,
}
