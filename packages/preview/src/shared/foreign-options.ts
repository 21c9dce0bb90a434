import { warn } from './warn'

/** What to use in place of react-markdown's and ByteMD's options. */
const ADVICE = {
  skipHtml: 'html="skip"',
  'escapeHtml allowDangerousHtml': 'html="text"',
  'allowElement unwrapDisallowed allowNode allowedTypes disallowedTypes':
    'allowedElements, disallowedElements or components',
  'transformLinkUri transformImageUri': 'urlTransform',
  'linkTarget renderers fallback': 'components',
  'remarkRehypeOptions remarkRehype': 'labels, idPrefix or a remark plugin',
  'sourcePos rawSourcePos includeElementIndex': 'the node that components get',
  source: 'value',
  uploadImages: 'onUpload',
  locale: 'labels',
  'previewDebounce overridePreview editorConfig': 'the options of MdEditor',
}

const FOREIGN = new Map(
  Object.entries(ADVICE).flatMap(([names, use]) => names.split(' ').map((name) => [name, use])),
)

/** `props` without the options of other libraries, each of which gets a message. */
export function withoutForeign<Props extends object>(props: Props): Props {
  const own = { ...props }
  for (const name in props) {
    if (!FOREIGN.has(name)) continue
    if (props[name] !== undefined) warn(`there is no option ${name}. Use ${FOREIGN.get(name)}.`)
    delete own[name]
  }
  return own
}
