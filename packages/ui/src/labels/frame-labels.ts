import { labeller } from '@mdinput/field'

/** What the first load shows around the text. `{name}` stands for a value. */
export const frameLabels = {
  field: 'Markdown text',
  toolbar: 'Formatting',
  more: 'More formatting',
  upload: 'Attach files',
  uploadFailed: '{name} was not uploaded. {reason}',
  find: 'Find and replace',
  tooLargeToColour: 'Highlighting is off for text this long.',
  count: '{count} characters',
  countOfMax: '{count} / {max}',
}

export const frameLabel = /* @__PURE__ */ labeller(frameLabels)
