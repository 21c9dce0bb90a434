/** What `<md-preview>` and `<md-editor>` both take. */
export const RENDER_OPTIONS = {
  theme: 'string',
  highlight: 'boolean',
  html: 'string',
  singleTilde: 'boolean',
  idPrefix: 'string',
  headingAnchors: 'boolean',
  allowedElements: 'list',
  disallowedElements: 'list',
  plugins: 'property',
  remarkPlugins: 'property',
  rehypePlugins: 'property',
  afterSanitize: 'property',
  components: 'property',
  sanitize: 'property',
  urlTransform: 'property',
  code: 'property',
  labels: 'property',
  onError: 'property',
} as const

export const PREVIEW_OPTIONS = {
  ...RENDER_OPTIONS,
  streaming: 'boolean',
  onTaskToggle: 'property',
  onRender: 'property',
} as const
