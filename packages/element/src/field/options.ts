import { RENDER_OPTIONS } from '../preview/options'

export const INPUT_OPTIONS = {
  language: 'string',
  theme: 'string',
  toolbar: 'list',
  toolbarPosition: 'string',
  highlight: 'boolean',
  lineNumbers: 'boolean',
  currentLine: 'boolean',
  showCount: 'boolean',
  minRows: 'number',
  maxRows: 'number',
  tabKey: 'string',
  tabSize: 'number',
  insertSpaces: 'boolean',
  autoPair: 'boolean',
  continueLists: 'boolean',
  smartPaste: 'boolean',
  sendKey: 'string',
  accept: 'string',
  maxFileSize: 'number',
  diagnosticsDelay: 'number',
  footer: 'string',
  plugins: 'property',
  extensions: 'property',
  markers: 'property',
  keymap: 'property',
  labels: 'property',
  completions: 'property',
  diagnostics: 'property',
  shared: 'property',
  onValueChange: 'property',
  onSend: 'property',
  onUpload: 'property',
  onPendingUploadsChange: 'property',
} as const

export const EDITOR_OPTIONS = {
  ...RENDER_OPTIONS,
  ...INPUT_OPTIONS,
  mode: 'string',
  tab: 'string',
  defaultTab: 'string',
  tools: 'list',
  linkScroll: 'boolean',
  onTabChange: 'property',
} as const

export const LIVE_OPTIONS = {
  ...RENDER_OPTIONS,
  ...INPUT_OPTIONS,
  view: 'string',
  defaultView: 'string',
  tools: 'list',
  codemirror: 'property',
  onViewChange: 'property',
  onLinkClick: 'property',
} as const

export const BOOLEAN_ATTRIBUTES = ['required', 'disabled', 'readonly', 'autofocus']

/** The element hands these on to its textarea. */
export const TEXTAREA_ATTRIBUTES =
  `name form required disabled readonly maxlength minlength placeholder rows wrap autofocus
  autocomplete autocapitalize spellcheck dir lang aria-label aria-labelledby aria-describedby
  aria-invalid`.split(/\s+/)

/** These move to it, or the element would answer to the same name as its textarea. */
export const NAMING_ATTRIBUTES = ['aria-label', 'aria-labelledby']

/** The element has these of its textarea's members. */
export const TEXTAREA_MEMBERS = [
  ...(['name', 'required', 'disabled', 'readOnly', 'maxLength', 'minLength'] as const),
  ...(['placeholder', 'selectionStart', 'selectionEnd', 'selectionDirection'] as const),
  ...(['validity', 'validationMessage', 'checkValidity', 'reportValidity'] as const),
  ...(['setCustomValidity', 'select', 'setSelectionRange', 'focus', 'blur'] as const),
]
