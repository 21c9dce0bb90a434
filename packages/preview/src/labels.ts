/** Every string that the preview and its plugins show or speak. `{name}` marks a value. */
export const defaultPreviewLabels = {
  copyCode: 'Copy code',
  copyCodeIn: 'Copy code ({language})',
  codeCopied: 'Copied',
  copyFailed: 'Could not copy',
  footnotes: 'Footnotes',
  backToReference: 'Back to reference {number}',
  taskCheckbox: 'Task',
  alertNote: 'Note',
  alertTip: 'Tip',
  alertImportant: 'Important',
  alertWarning: 'Warning',
  alertCaution: 'Caution',
  alertInfo: 'Info',
  alertDanger: 'Danger',
  blockError: 'This block could not be shown: {reason}',
  previewTooLarge: 'This document is too large to preview. The limit is {limit} MB.',
  previewTooDeep: 'This document is nested too deeply to preview. The limit is {limit} levels.',
  previewTooManyLinks: 'This document repeats long link addresses too often to preview.',
  mathError: 'This formula could not be shown: {reason}',
  diagram: 'Diagram',
  diagramError: 'This diagram could not be drawn: {reason}',
  frontmatterError: 'The front matter could not be read: {reason}',
  zoomImage: 'Enlarge image',
  closeZoom: 'Close',
  embedLoad: 'Load from {provider}',
  embedFrame: 'Embedded content from {provider}',
  embedUnknown: 'There is no tag named “{name}”.',
  embedMalformed: 'Write this tag as {usage}',
  embedForbidden: 'The tag “{name}” is not allowed here.',
  insertEmbed: 'Embed',
  insertMath: 'Formula',
  insertDiagram: 'Diagram',
  insertAside: 'Aside',
}

/** The strings of the preview, by name. */
export type PreviewLabels = Omit<
  typeof defaultPreviewLabels,
  'copyCodeIn' | 'previewTooManyLinks'
> & {
  /** Names the copy button of a block with a language. If you give only `copyCode`, that is used. */
  copyCodeIn?: string
  /** Shown in place of a document whose link references would expand too far. */
  previewTooManyLinks?: string
}

/** The defaults, under every translation that is given. */
export function withDefaultLabels(labels?: Partial<PreviewLabels>): PreviewLabels {
  if (!labels) return defaultPreviewLabels
  // A translation that has only the plain label must not turn English where there is a language.
  const all = { ...defaultPreviewLabels, ...(labels.copyCode && { copyCodeIn: labels.copyCode }) }
  for (const key of Object.keys(all) as (keyof PreviewLabels)[]) all[key] = labels[key] ?? all[key]
  return all
}

export { fill } from '@mdinput/text'
