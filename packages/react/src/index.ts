// What MdEditor builds on. Users get public.ts.
export * from './public'
export { useFieldParts, type FieldParts } from './md-input/use-field-parts'
