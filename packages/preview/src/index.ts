// What MdEditor and MdLive use. Users get public.ts.
export * from './public'
export { ALERT_KINDS, type AlertKind } from './decorate/alerts'
export { defaultPreviewLabels, withDefaultLabels } from './labels'
export { layoutLabels } from './plugins/layout/labels'
export { type SourceBlock, sourceBlocks } from './react/source-blocks'
export { sameData } from './shared/same-data'
export { isUnsafeUrl } from './shared/unsafe-url'
export { takeOptions } from './options'
