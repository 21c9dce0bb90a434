import { continuation, fit, lineIn, linkTo, tableMarkup, takesOnlyText } from '@mdinput/core'
import { clearing } from '@mdinput/field'
import { firstOf, pipe, withLineFeeds, type Styler, type TextState } from '@mdinput/text'
import { label, type Host } from '@mdinput/ui'
import { rowsOf } from './cells'
import { ownCopyIn, pasteBack, pastingOwn, spreading, type Copy } from './formatted'
import { toMarkdown, type Clipboard, type Converted } from './to-markdown'

export type Arrival = Clipboard & { copied?: Copy }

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
  ({ field }: Host, { html, text: given, editorData, copied }: Arrival): Styler =>
  (state, options) => {
    const { left, selection, right } = state
    const text = withLineFeeds(given)
    const { mode } = field
    const back = copied?.text === text ? pasteBack(mode, copied)(state, options) : state
    if (back !== state) return back
    // Text that goes back to where it was cut from needs no fitting.
    if (left + text + right === copied?.value) return state
    const onlyText = takesOnlyText(state)
    const url = URL_ALONE.test(text.trim()) && text.trim()
    const words = selection.trim() && !/\n|:\/\/|^www\.|^mailto:|\]\(/i.test(selection.trim())
    const linked = url && words && !onlyText ? linkTo({ url })(state, options) : state
    if (linked !== state) return linked

    const own = copied ? withoutOwnPrefix(text, copied) : text
    const { labels } = field.options
    const kind = ownCopyIn(html)
    const converted: Converted =
      kind === 'cells' && !onlyText
        ? { text: tableMarkup(rowsOf(text)), markdown: true }
        : // After a backtick, the writer is making the code's marks by hand.
          onlyText || url || kind || (editorData && left.endsWith('`'))
          ? { text: own }
          : toMarkdown(
              { html, text: own, editorData },
              { text: left + right, labels },
              options?.markers,
            )
    // Once the paste has landed, or its own edit would clear the message.
    if (converted.tooLarge) setTimeout(() => field.announce(label(labels, 'pastedPlain')))
    const isTyping = !converted.markdown && !kind && !converted.text.includes('\n')
    const next = firstOf(
      spreading({ html, text }, converted),
      (isTyping && mode.formatted?.replace(converted.text)) || pipe(),
      kind === 'text' && !onlyText
        ? pastingOwn(mode, text)
        : pipe(isTyping ? pipe() : clearing(mode), fit(converted.text, converted)),
    )(state, options)
    // In formatted text, the browser's own paste would be revised once more.
    return next.left === left + text && next.right === right && !mode.formatted ? state : next
  }
