import { nameToEmoji } from 'gemoji'
import type { PreviewPlugin } from '../options'
import type { DrawnInline } from '../syntax/drawn'

/** The options of `emoji`. */
export type EmojiOptions = {
  /** More shortcodes, or other text for GitHub's: `{ shipit: '🚀' }`. */
  shortcodes?: Record<string, string>
}

const WORD = /[a-z\d]/i

type EmojiSyntax = DrawnInline & Required<EmojiOptions>

const emojiFor = ({ shortcodes }: EmojiSyntax, name: string): string | undefined =>
  [shortcodes, nameToEmoji].find((table) => Object.hasOwn(table, name))?.[name]

/** Its functions read `this`, and are no closures, so that two equal plugins compare as equal. */
const syntax: DrawnInline & ThisType<EmojiSyntax> = {
  name: 'emoji',
  role: 'atom',
  pattern: /:(?<text>[\w+-]+):/dg,
  partial: /(?<![\w:]):[\w+-]+$|(?<!\S):$/,
  accepts({ 0: written, 1: name, input, index }, before) {
    // Not in `std::link::Path`, nor in `10:100:1`.
    const isInWord = WORD.test(before) && WORD.test(input.charAt(index + written.length))
    return before !== ':' && !isInWord && Boolean(emojiFor(this, name!))
  },
  toMdast({ text, written }) {
    const value = emojiFor(this, text)!
    return { type: 'text', value, data: { attachments: { shortcodes: [[value, written]] } } }
  },
}

/** Turns GitHub's shortcodes, such as `:tada:`, into emoji. */
export const emoji = (options: EmojiOptions = {}): PreviewPlugin => ({
  name: 'emoji',
  syntax: [{ ...syntax, shortcodes: options.shortcodes ?? {} } as EmojiSyntax],
})
