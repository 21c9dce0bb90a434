import remarkBreaks from 'remark-breaks'
import type { PreviewPlugin } from '../options'

/** Keeps every line break, as chats and comment boxes do. */
export const breaks = (): PreviewPlugin => ({
  name: 'breaks',
  scope: 'block',
  remarkPlugins: [remarkBreaks],
})
