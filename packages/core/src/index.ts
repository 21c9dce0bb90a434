// What the sibling packages use. Users get public.ts.
export * from './public'
export { applyPatch, diff, invertPatch, mapPosition, type Patch } from './patch'
export { ariaChord, describeChord, matchesChord, type ChordEvent } from './chord'
export { contextAt, formatsAt, type Context } from './structure/context'
export { blockTree } from './structure/tree'
