import { demand, type Markers } from '@mdinput/text'
import { read } from './html/read'
import { write } from './markdown/write'
import { TooLarge } from './model'

/** The options of `htmlToMarkdown`. */
export type HtmlToMarkdownOptions = {
  /** The markers to write where Markdown offers a choice, as in the field's `markers` prop. */
  markers?: Markers
}

/**
 * Converts HTML to Markdown, as a rich paste does. It needs a DOM, runs and loads nothing, and throws a
 * `RangeError` if the HTML is too large or too deeply nested.
 */
export function htmlToMarkdown(html: string, { markers = {} }: HtmlToMarkdownOptions = {}): string {
  demand(typeof html === 'string', 'htmlToMarkdown takes a string of HTML')
  if (typeof document === 'undefined')
    throw new Error("mdinput: htmlToMarkdown needs a browser's DOM, or one such as jsdom's.")
  try {
    return write(read(html, '', { text: '' }).blocks, { markers, text: '' })
  } catch (cause) {
    if (!(cause instanceof TooLarge)) throw cause
    throw new RangeError('mdinput: this HTML is too large or too deeply nested to convert.', {
      cause,
    })
  }
}
