// What MdEditor and MdLive build on. Users get public.ts.
export * from './public'
export type { TextareaHost } from './hook/textarea-host'
export { LONGEST_COLOURED_TEXT, useFieldParts, type FieldParts } from './md-input/use-field-parts'
