// What packages/editor uses. Users get public.ts.
export * from './public'
export { defaultPreviewLabels } from './labels'
export { type SourceBlock, sourceBlocks } from './react/source-blocks'
export { takeOptions } from './options'
