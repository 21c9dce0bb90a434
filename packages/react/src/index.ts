// What MdEditor builds on. Users get public.ts.
export * from './public'
export { useCommitEffect } from './field/use-textarea'
export { classes } from './field-body'
export { defaultLabels, fill } from './labels'
export { moveFocus } from './toolbar/arrows'
export { icon } from './toolbar/icons'
export { useFieldParts, type Theme } from './use-field-parts'
export { insideOf } from './inside'
