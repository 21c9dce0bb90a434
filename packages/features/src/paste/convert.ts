import { continuation, fit, lineIn, linkTo, takesOnlyText } from '@mdinput/core'
import { withLineFeeds, type Styler, type TextState } from '@mdinput/text'
import { label, type Host } from '@mdinput/ui'
import { toMarkdown, type Clipboard } from './to-markdown'

export type Arrival = Clipboard & {
  /** The field's state at its last copy or cut. */
  copied?: TextState
}

const URL_ALONE = /^(https?:\/\/|mailto:)\S+$/i

/** Lines that were copied from within an item or quote of this field leave its prefix behind. */
const withoutOwnPrefix = (
  text: string,
  { value, selectionStart, selectionEnd }: TextState,
): string => {
  if (!text.includes('\n') || value.slice(selectionStart, selectionEnd) !== text) return text
  const { containers, start } = lineIn(value, selectionStart)
  const prefix = selectionStart < start ? '' : continuation(containers)
  const [first, ...rest] = text.split('\n')
  const inside = rest.every((line) => line.startsWith(prefix) || line === prefix.trimEnd() || !line)
  return inside ? [first, ...rest.map((line) => line.slice(prefix.length))].join('\n') : text
}

/** The Styler that puts a paste or a drop in its place. It declines if the plain text is right as it is. */
export const convert =
  ({ field }: Host, { html, text: given, copied }: Arrival): Styler =>
  (state, options) => {
    const { left, selection, right } = state
    const text = withLineFeeds(given)
    // Text that goes back to where it was cut from needs no fitting.
    if (left + text + right === copied?.value) return state
    const onlyText = takesOnlyText(state)
    const url = URL_ALONE.test(text.trim()) && text.trim()
    const words = selection.trim() && !/\n|:\/\/|^www\.|^mailto:|\]\(/i.test(selection.trim())
    const linked = url && words && !onlyText ? linkTo({ url })(state, options) : state
    if (linked !== state) return linked

    const own = copied ? withoutOwnPrefix(text, copied) : text
    const { labels } = field.options
    const converted =
      onlyText || url
        ? { text: own }
        : toMarkdown({ html, text: own }, { text: left + right, labels }, options?.markers)
    // Once the paste has landed, or its own edit would clear the message.
    if (converted.tooLarge) setTimeout(() => field.announce(label(labels, 'pastedPlain')))
    const next = fit(converted.text, converted)(state, options)
    return next.left === left + text && next.right === right ? state : next
  }
