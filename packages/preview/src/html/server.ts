// `#html` is this file wherever size does not matter, and browser.ts in a page.
import { parseFragment } from 'parse5'
import type { ParseHtml } from './types'

export const htmlParser = (): ParseHtml | Promise<ParseHtml> => parseFragment as ParseHtml
