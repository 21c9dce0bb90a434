import type { Page, Seen } from './page'
import { attribute, SHEET } from './parse'

/** Their text is not what they show. If the plain text has words of theirs, it is pasted instead. */
const NOT_TEXT = new RegExp(
  `^(script|${SHEET}|title|xml|svg|select|textarea|iframe|object|canvas|template|noscript|noembed|rp|w:sdtpr)$`,
)

export const isNotText = (tag: string): boolean => NOT_TEXT.test(tag)

const HIDDEN_CLASSES =
  /\b(sr-only|visually-?hidden|screen-reader-text|md-unseen|msocom(anch|anchor|off|txt)|MsoCommentText|msoDel|TrackChangeTextDeletionMarker)(?![\w-])/i

/** What the writer did not see in the text: hidden text, review comments and tracked deletions. */
export const isHidden = ({ element, tag, style, classes }: Seen, page: Page): boolean => {
  // Excel hides the end of a text that is too long for its cell.
  const clipped = page.office && tag === 'span' && element.closest('td') && !style['mso-hide']
  return (
    (style.display === 'none' && !clipped) ||
    element.hasAttribute('hidden') ||
    HIDDEN_CLASSES.test(classes) ||
    /^comment/.test(style['mso-element'] ?? style['mso-special-character'] ?? '') ||
    (page.office && !!style['mso-hide']) ||
    (style.opacity === '0' && tag !== 'img') ||
    (style.position === 'absolute' &&
      (/^rect\([01]/.test(style.clip ?? '') || style['clip-path'] === 'inset(50%)')) ||
    tag === 'comment'
  )
}

export const isCopyButton = ({ element, tag, classes }: Seen): boolean =>
  (tag === 'button' || tag === 'clipboard-copy') &&
  (/copy|clipboard/i.test(
    `${tag} ${classes} ${attribute(element, 'aria-label')} ${attribute(element, 'title')}`,
  ) ||
    /^\s*(copy( \w+| to clipboard)?|copied!?)\s*$/i.test(element.textContent!))

const GUTTER = /\b(line-?numbers?(-rows)?|linenos?|lnt?|gutter)(?![\w-])/

/** What a page puts around its text: buttons in code, line numbers, the sign beside a heading. */
export const isFurniture = ({ element, tag, classes, look }: Seen): boolean =>
  (look.verbatim &&
    (tag === 'button' || (GUTTER.test(classes) && /^[\d\s]*$/.test(element.textContent!)))) ||
  /\b(Apple-interchange-newline|md-copy|mw-editsection)\b/.test(classes) ||
  (tag === 'a' &&
    (element.hasAttribute('data-footnote-backref') ||
      (/^\s*[#¶§\u200b]\s*$/.test(element.textContent!) &&
        !!element.closest('h1,h2,h3,h4,h5,h6,dt'))))
