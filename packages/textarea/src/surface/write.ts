import { isChromium } from '@mdinput/dom'
import { applyChange, clustersOf, countLineBreaks, diff, endOf, lineEnd } from '@mdinput/text'
import type { Change } from '@mdinput/text'
import { takesCommands, unseen } from './unseen'

/** Past this many native edits, laying out the whole text again is the cheaper way. */
const MOST_EDITS = 10

const typeIn = (textarea: HTMLTextAreaElement, change: Change): void => {
  const { value, ownerDocument } = textarea
  const edits = clustersOf(change, (from, to) => to <= lineEnd(value, from)).map(
    ({ from, to, patches }) => ({ from, to, text: applyChange(value, patches, from, to) }),
  )
  // A line break is an edit of its own, and so is the text after it.
  const cost = edits.reduce((sum, { text }) => sum + 1 + 2 * countLineBreaks(text), 0)
  if (cost > MOST_EDITS) return
  // The app hears of the change once, from the field.
  unseen(textarea, ['beforeinput', 'input'], () => {
    for (const { from, to, text } of edits.reverse()) {
      textarea.setSelectionRange(from, to)
      ownerDocument.execCommand(text ? 'insertText' : 'delete', false, text)
    }
  })
}

/** Makes a textarea hold `value`, which `change` has led to, unless it does already. */
export const write = (textarea: HTMLTextAreaElement, value: string, change: Change): void => {
  if (textarea.value === value) return
  // After `setRangeText` Chromium lays out every line again; after `insertText`, only the edited ones.
  // Other engines keep to `setRangeText`: Safari may autocorrect what it takes for typing.
  if (change.length && isChromium() && takesCommands(textarea)) typeIn(textarea, change)
  if (textarea.value === value) return
  // Going by what is there also mends a native edit that failed, or that lost a line feed.
  const patch = diff(textarea.value, value)
  textarea.setRangeText(patch.inserted, patch.from, endOf(patch))
}
