// What the floors above build on. Users get public.ts.
export * from './public'
export { continues, type Step } from './history/steps'
export type { TextareaHost } from './hook/textarea-host'
export { TextareaSlot } from './md-input/field-body'
export { LONGEST_COLOURED_TEXT, useFieldParts, type FieldParts } from './md-input/use-field-parts'
