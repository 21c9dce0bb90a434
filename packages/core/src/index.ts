// What the sibling packages use. Users get public.ts.
export * from './public'
export { applyPatch, diff, invertPatch, mapPosition, type Patch } from './patch'
