import { fitsAsItIs } from '@mdinput/core'
import { lazy } from '@mdinput/dom'
import { firstOf, insert, pipe, withLineFeeds } from '@mdinput/text'
import { frameLabel, type Feature, type Host } from '@mdinput/ui'
import type { Arrival } from './convert'
import type { Copy } from './formatted'

export type PasteOptions = {
  /** `false` pastes plain text, and converts nothing to Markdown. Default true. */
  smartPaste?: boolean
}

const TYPES = ['text/plain', 'text/html', 'vscode-editor-data']

const converter = /* @__PURE__ */ lazy(() => import('./convert'))

/** Lands in the range that was selected, though the writer may have moved on during the fetch. */
const landLater = async (host: Host, arrival: Arrival): Promise<boolean> => {
  const { field } = host
  const before = field.state
  const place = field.hold({ from: before.selectionStart, to: before.selectionEnd })
  let failure: unknown
  await converter.load().catch((error) => (failure = error))
  await host.surface.afterComposition()
  const stayed = field.read() === before
  const plain = firstOf(field.mode.formatted?.replace(arrival.text) ?? pipe(), insert(arrival.text))
  const styler = firstOf(converter.module?.convert(host, arrival) ?? plain, plain)
  const landed = Boolean(host.surface.element) && field.fill(place, styler)
  place.release()
  if (landed && stayed) host.surface.reveal()
  if (failure) host.loadFailed(failure)
  return landed
}

/** A textarea cuts a plain paste to `maxLength`, and says nothing. */
const warnOfCut = ({ field, control, surface }: Host, data: DataTransfer | null): void => {
  const { value, selectionStart, selectionEnd } = field.read()
  const { maxLength: max = control.maxLength ?? -1, labels } = field.options
  const { length } = withLineFeeds(data?.getData('text/plain') ?? '')
  const isCut =
    max >= 0 && length > 0 && value.length - selectionEnd + selectionStart + length > max
  // Once the paste has landed, or its own edit would clear the message.
  if (isCut && !field.locked && surface.element === control.element)
    setTimeout(() => field.announce(frameLabel(labels, 'pasteCut', { max })))
}

export const paste: Feature<PasteOptions> = {
  options: ['smartPaste'],
  start(host) {
    const { field, keyboard } = host
    let copied: Copy | undefined

    /** Takes over a paste or drop that can be more than its plain text. Any other is the browser's. */
    const receive = (data: DataTransfer | null, at?: number): boolean => {
      const isSmart = host.options.smartPaste ?? true
      if (!data || !isSmart || field.mode.language || field.locked) return false
      const [text = '', html = '', editorData] = TYPES.map((type) => data.getData(type))
      if (!text && !html) return false
      host.surface.finishComposition()
      if (at !== undefined) {
        host.surface.focus()
        field.select(at)
      }
      const { value, selectionStart: from, selectionEnd: to } = field.read()
      // Bare words that were copied here are the same as Markdown, and need not wait for the converter.
      const isOwn = copied?.text === text
      const mayConvert =
        (isOwn ? /[^\p{L}\p{N} ,.]/u.test(text) : html || editorData) ||
        text.includes('\t') ||
        (from < to && /^\s*(https?|mailto):/i.test(text))
      // The browser cuts plain text to the length that is left, as in any textarea.
      const cut = value.length - to + from + text.length > (field.options.maxLength ?? Infinity)
      const asItIs = (): boolean => fitsAsItIs({ text: value, from, to }, withLineFeeds(text))
      if (!mayConvert && (cut || field.memory.withParseCache(asItIs))) return false
      const arrival = { html, text, editorData, copied }
      if (converter.module) return field.write(converter.module.convert(host, arrival))
      host.expect(landLater(host, arrival))
      return true
    }

    return {
      onCopy(data) {
        copied = { ...field.read(), text: data?.getData?.('text/plain') || undefined }
        // If this fails, the paste tries again and says so.
        if (copied.text) converter.load().catch(() => {})
      },
      onPaste(data) {
        if (!keyboard.plainPaste && receive(data)) return true
        warnOfCut(host, data)
        return false
      },
      onDrop(data, at) {
        const { value, selectionStart, selectionEnd } = field.read()
        // A move within the field is the browser's, which also takes the text from where it was.
        const moves =
          selectionStart < selectionEnd &&
          data.getData?.('text/plain') === value.slice(selectionStart, selectionEnd)
        return !moves && at !== undefined && receive(data, at)
      },
    }
  },
}
