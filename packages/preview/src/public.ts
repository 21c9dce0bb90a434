export type { PreviewLabels } from './labels'
export type { Heading } from './link/link'
export { MdPreview, type MdPreviewProps } from './md-preview'
export type {
  CodeOptions,
  Components,
  PluginCommand,
  PreviewOptions,
  PreviewPlugin,
  SchemaAdditions,
} from './options'
export { renderToHtml } from './render-to-html'
