import { labeller } from '@mdinput/field'

/** What the first load shows around the text. `{name}` stands for a value. */
export const frameLabels = {
  field: 'Markdown text',
  toolbar: 'Formatting',
  more: 'More formatting',
  upload: 'Attach files',
  uploadInput: 'Choose files',
  uploadFailed: '{name} was not uploaded. {reason}',
  find: 'Find and replace',
  sendWaits: 'This will be sent once the uploads have finished.',
  sendCancel: 'Cancel sending',
  sendCancelled: 'Not sent.',
  sendFailed: 'Not sent, because an upload has failed. Retry or dismiss it, and send again.',
  pasteCut: 'The pasted text was cut at the limit of {max} characters.',
  loadFailed: 'A part of the editor could not be loaded. Check your connection and try again.',
  tooLargeToColour: 'Highlighting is off for text this long.',
  count: '{count} characters',
  countOfMax: '{count} / {max}',
}

export const frameLabel = /* @__PURE__ */ labeller(frameLabels)
