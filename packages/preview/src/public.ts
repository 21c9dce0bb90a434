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
export { parseMarkdown } from './parse-markdown'
export { renderToHtml } from './render-to-html'
export { renderToText } from './render-to-text'
export type { Theme } from './react/context'
