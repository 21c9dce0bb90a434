import { contextAt, insert, linkTo } from '@mdinput/core'
import { lazy } from '@mdinput/dom'
import { stateOf } from '@mdinput/field'
import type { Feature, Host } from '@mdinput/ui'
import type { ClipboardEvent } from 'react'

export type PasteOptions = { smartPaste?: boolean }

const converter = /* @__PURE__ */ lazy(() => import('./convert'))

const URL_ALONE = /^(https?:\/\/|mailto:)\S+$/i

/** Pastes into the range that was selected, though the writer may have moved on during the fetch. */
const pasteLater = async (host: Host, html: string, text: string): Promise<boolean> => {
  const { field, surface } = host
  const before = field.state
  const place = field.hold({ from: before.selectionStart, to: before.selectionEnd })
  let failure: unknown
  await converter.load().catch((error) => (failure = error))
  await surface.afterComposition()
  const stayed = field.read() === before
  const styler = converter.module?.convert(html, text, field.options.markers) ?? insert(text)
  const landed = Boolean(surface.element) && field.fill(place, styler)
  place.release()
  if (landed && stayed) surface.reveal()
  if (failure) host.loadFailed(failure)
  return landed
}

/** Takes over a paste that can be more than its plain text. Any other is left to the browser. */
const onPaste = (host: Host<PasteOptions>, event: ClipboardEvent): void => {
  const { field, surface, keyboard } = host
  const { clipboardData: data } = event
  const { smartPaste = true, markers } = host.options
  if (!data || !smartPaste || keyboard.plainPaste || field.locked) return
  const [text = '', html = ''] = ['text/plain', 'text/html'].map((type) => data.getData(type))
  const isUrl = URL_ALONE.test(text.trim())
  if (!isUrl && !html && !text.includes('\t')) return

  surface.finishComposition()
  const state = field.read()
  const literal = field.memory.lend(() => {
    const { inCode, inLink } = contextAt(state)
    const inBlock = (at: number): boolean => contextAt(stateOf(state.value, [at, at])).inCodeBlock
    return inCode || inLink || [state.selectionStart, state.selectionEnd].some(inBlock)
  })
  if (literal) return
  if (isUrl) {
    const selected = state.value.slice(state.selectionStart, state.selectionEnd).trim()
    const words = selected && !/\n|:\/\/|^www\.|^mailto:|\]\(/i.test(selected)
    if (words && field.run(linkTo({ url: text.trim() }))) event.preventDefault()
    return
  }
  const styler = converter.module?.convert(html, text, markers)
  if (converter.module && !styler) return
  event.preventDefault()
  if (styler) field.run(styler)
  else host.expect(pasteLater(host, html, text))
}

export const paste: Feature<PasteOptions> = {
  options: ['smartPaste'],
  start: (host) => ({ onPaste: (event) => onPaste(host, event) }),
}
