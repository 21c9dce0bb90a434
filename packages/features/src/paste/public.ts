import { demand, type Markers } from '@mdinput/text'
import { read } from './html/read'
import { write } from './markdown/write'
import { TooLarge } from './model'

export type HtmlToMarkdownOptions = {
  /** The markers to write where Markdown offers a choice, as in the field's `markers` prop. */
  markers?: Markers
}

/** The Markdown that renders as some HTML reads. The HTML is parsed where nothing runs or loads. */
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
