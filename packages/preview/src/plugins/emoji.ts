import { nameToEmoji } from 'gemoji'
import type { Processor } from 'unified'
import type { PreviewPlugin } from '../options'
import { addSyntax } from './syntax/add-syntax'

export type EmojiOptions = {
  /** More shortcodes, or other text for GitHub's: `{ shipit: '🚀' }`. */
  shortcodes?: Record<string, string>
}

const WORD = /[a-z\d]/i

function remarkEmoji(this: Processor, { shortcodes = {} }: EmojiOptions): void {
  addSyntax(this, {
    place: 'text',
    first: ':',
    judge(read, next, before) {
      // Not in `std::link::Path`.
      if (!read) return before === ':' ? undefined : 'more'
      if (read.length === 1 || !read.endsWith(':')) return /[\w+:-]/.test(next) ? 'more' : undefined
      // Nor in `10:100:1`.
      if (WORD.test(before) && WORD.test(next)) return undefined
      const name = read.slice(1, -1)
      const value = [shortcodes, nameToEmoji].find((table) => Object.hasOwn(table, name))?.[name]
      if (value)
        return { type: 'text', value, data: { attachments: { shortcodes: [[value, read]] } } }
    },
  })
}

/** Turns GitHub's shortcodes, such as `:tada:`, into emoji. */
export const emoji = (options: EmojiOptions = {}): PreviewPlugin => ({
  name: 'emoji',
  scope: 'block',
  isBundled: true,
  remarkPlugins: [[remarkEmoji, options]],
})
