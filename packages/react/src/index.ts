// What the floors above build on. Users get public.ts.
export * from './public'
export { TextareaSlot } from './frame/field-body'
export { LONGEST_COLOURED_TEXT, type FieldParts } from './frame/use-frame'
export { continues, type Step } from './history/steps'
export type { FieldHost } from './hook/host'
export { markdownMarkup } from './markdown/markup'
export { useFieldParts } from './markdown/md-input'
