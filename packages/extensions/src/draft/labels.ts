import { labeller } from '../shared/labels'

export const draftLabels = {
  draftFound: 'There is unsent text from {time}: “{text}”',
  draftRestore: 'Restore',
  draftDiscard: 'Discard',
  draftRestored: 'Your unsent text has been restored.',
  draftFailed: 'This browser cannot store your draft. Keep the page open until you have sent it.',
  draftDamaged: 'A stored draft is damaged, and could not be restored.',
}

export const label = /* @__PURE__ */ labeller(draftLabels)
