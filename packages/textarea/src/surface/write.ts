import { isChromium, trustedHtml } from '@mdinput/dom'
import { applyChange, clustersOf, countLineBreaks, diff, endOf, lineEnd } from '@mdinput/text'
import type { Change } from '@mdinput/text'
import { takesCommands, unseen } from './unseen'

/** Past this many native edits, or lines in them, laying out the whole text again is the cheaper way. */
const MOST_EDITS = 10
const MOST_LINES = 200

/** Patches that are this near each other are written as one. */
const NEAR = 200

/** False once a page's Trusted Types have refused it, so that they report that only once. */
let takesHtml = true

/** With `insertText`, Chromium makes an edit of each line and each line break. With `insertHTML`, one. */
const insertLines = (document: Document, text: string): void => {
  try {
    const escaped = text.replaceAll('&', '&amp;').replaceAll('<', '&lt;')
    document.execCommand('insertHTML', false, trustedHtml(escaped))
  } catch {
    takesHtml = false
  }
}

const typeIn = (textarea: HTMLTextAreaElement, change: Change): void => {
  const { value, ownerDocument } = textarea
  const edits = clustersOf(
    change,
    (from, to) => to - from < NEAR || to <= lineEnd(value, from),
  ).map(({ from, to, patches }) => ({ from, to, text: applyChange(value, patches, from, to) }))
  const lines = edits.reduce((sum, { text }) => sum + countLineBreaks(text), 0)
  if (edits.length > MOST_EDITS || lines > (takesHtml ? MOST_LINES : 3)) return
  // The app hears of the change once, from the field.
  unseen(textarea, ['beforeinput', 'input'], () => {
    for (const { from, to, text } of edits.reverse()) {
      textarea.setSelectionRange(from, to)
      if (takesHtml && text.includes('\n')) insertLines(ownerDocument, text)
      else ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)
    }
  })
}

/** Makes a textarea hold `value`, which `change` has led to, unless it does already. */
export const write = (textarea: HTMLTextAreaElement, value: string, change: Change): void => {
  if (textarea.value === value) return
  // After `setRangeText` Chromium lays out every line again; after `execCommand`, only the edited ones.
  // Other engines keep to `setRangeText`: Safari may autocorrect what it takes for typing.
  if (change.length && isChromium() && takesCommands(textarea)) typeIn(textarea, change)
  if (textarea.value === value) return
  // Going by what is there also mends a native edit that failed, or that lost a line feed.
  const patch = diff(textarea.value, value)
  textarea.setRangeText(patch.inserted, patch.from, endOf(patch))
}
