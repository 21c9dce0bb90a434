import { fieldLabels, labeller } from '@mdinput/field'
import { frameLabels } from './frame-labels'
import { headingLabels } from './heading-labels'
import { markdownLabels } from './markdown-labels'

/** Every string that the field shows or speaks, with those of the parts that load on first use. */
export const defaultLabels = {
  ...markdownLabels,
  ...fieldLabels,
  ...frameLabels,
  ...headingLabels,
  pastedPlain:
    'This was too large or too deeply nested to convert, so it was pasted as plain text.',
  dropFiles: 'Drop to upload',
  uploading: 'Uploading {name}',
  uploaded: 'Uploaded {name}.',
  uploadRemoved: 'Removed {name}.',
  uploadWrongType: 'Only these types are accepted: {accept}.',
  uploadTooLarge: 'It is larger than {max}.',
  uploadNoPlace: 'The field cannot take more text.',
  uploadCancel: 'Cancel',
  uploadRetry: 'Retry',
  uploadDismiss: 'Dismiss',
  suggestions: 'Suggestions',
  suggestionPlace: '{label}, {index} of {count}',
  noSuggestions: 'No suggestions.',
  problems: 'Problems: {count}',
  nextProblem: 'Go to the next problem',
  severityError: 'Error',
  severityWarning: 'Warning',
  severityInfo: 'Note',
  lintUnclosedFence: 'This code block is never closed.',
  lintUndefinedReference: '{name} is not defined.',
  lintEmptyLink: 'This link has no address.',
  lintEmptyLinkText: 'This link has no text.',
  lintMissingAlt: 'This image has no alt text.',
  lintSkippedHeading: 'The heading level jumps from {from} to {to}.',
  findQuery: 'Find',
  findReplacement: 'Replace with',
  findMatchCase: 'Match case',
  findWholeWord: 'Whole word',
  findPrevious: 'Previous match',
  findNext: 'Next match',
  findReplace: 'Replace',
  findReplaceAll: 'Replace all',
  findClose: 'Close',
  findPlace: '{index} of {count}',
  findCount: 'Matches: {count}',
  findNone: 'No matches',
  findReplaced: 'Replaced: {count}',
}

/** The name of one of the field's strings. */
export type LabelName = keyof typeof defaultLabels

/** Any of the built-in strings, and the labels of your own commands by their ids. */
export type Labels = Partial<Record<LabelName | (string & {}), string>>

export const label = /* @__PURE__ */ labeller(defaultLabels)
