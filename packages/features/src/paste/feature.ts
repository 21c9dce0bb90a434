import {
  firstOf,
  fitsAsItIs,
  insert,
  withLineFeeds,
  type Range,
  type TextState,
} from '@mdinput/core'
import { lazy } from '@mdinput/dom'
import type { Feature, Host } from '@mdinput/ui'
import type { DragEvent, SyntheticEvent } from 'react'
import type { Arrival } from './convert'

export type PasteOptions = { smartPaste?: boolean }

const converter = /* @__PURE__ */ lazy(() => import('./convert'))

/** Lands in the range that was selected, though the writer may have moved on during the fetch. */
const landLater = async (host: Host, arrival: Arrival): Promise<boolean> => {
  const { field, surface } = host
  const before = field.state
  const place = field.hold({ from: before.selectionStart, to: before.selectionEnd })
  let failure: unknown
  await converter.load().catch((error) => (failure = error))
  await surface.afterComposition()
  const stayed = field.read() === before
  const plain = insert(arrival.text)
  const styler = firstOf(converter.module?.convert(host, arrival) ?? plain, plain)
  const landed = Boolean(surface.element) && field.fill(place, styler)
  place.release()
  if (landed && stayed) surface.reveal()
  if (failure) host.loadFailed(failure)
  return landed
}

/** Where a drop would put its text. An older browser cannot say, and so does the drop itself. */
const dropPoint = ({ clientX, clientY, currentTarget }: DragEvent): Range | undefined => {
  const point = currentTarget.ownerDocument.caretPositionFromPoint?.(clientX, clientY)
  return point?.offsetNode === currentTarget ? { from: point.offset, to: point.offset } : undefined
}

export const paste: Feature<PasteOptions> = {
  options: ['smartPaste'],
  start(host) {
    const { field, surface, keyboard } = host
    let copied: TextState | undefined

    /** Takes over a paste or drop that can be more than its plain text. Any other is the browser's. */
    const receive = (event: SyntheticEvent, data: DataTransfer | null, at?: Range): void => {
      if (!data || !(host.options.smartPaste ?? true) || field.language || field.locked) return
      const [text = '', html = ''] = ['text/plain', 'text/html'].map((type) => data.getData(type))
      if (!text && !html) return
      surface.finishComposition()
      if (at) {
        surface.focus()
        field.select([at.from, at.to])
      }
      const { value, selectionStart: from, selectionEnd: to } = field.read()
      const mayConvert =
        html || text.includes('\t') || (from < to && /^\s*(https?|mailto):/i.test(text))
      // The browser cuts plain text to the length that is left, as in any textarea.
      const cut = value.length - to + from + text.length > (field.options.maxLength ?? Infinity)
      const asItIs = (): boolean => fitsAsItIs({ text: value, from, to }, withLineFeeds(text))
      if (!mayConvert && (cut || field.memory.lend(asItIs))) return
      const arrival = { html, text, copied }
      if (!converter.module) host.expect(landLater(host, arrival))
      else if (!field.run(converter.module.convert(host, arrival))) return
      event.preventDefault()
    }

    return {
      onCopy: () => void (copied = field.read()),
      onPaste: (event) => keyboard.plainPaste || receive(event, event.clipboardData),
      onDrop(event) {
        const { value, selectionStart, selectionEnd } = field.read()
        // A move within the field is the browser's, which also takes the text from where it was.
        const moves =
          event.dataTransfer.getData?.('text/plain') === value.slice(selectionStart, selectionEnd)
        const at = !moves && dropPoint(event)
        if (at) receive(event, event.dataTransfer, at)
      },
    }
  },
}
