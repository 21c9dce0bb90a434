// What MdEditor builds on. Users get public.ts.
export * from './public'
export { useFieldParts } from './md-input/use-field-parts'
