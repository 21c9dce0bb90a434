import { contextAt, diff, insert, linkTo } from '@mdinput/core'
import type { ClipboardEvent } from 'react'
import type { Field } from '../field/field'
import { afterComposition, hold } from '../field/place'
import { stateOf } from '../field/text'
import { lazy } from '../lazy'
import { upload } from '../upload/intake'

const converter = /* @__PURE__ */ lazy(() => import('./convert'))

const URL_ALONE = /^(https?:\/\/|mailto:)\S+$/i

/** Pastes into the range that was selected, though the writer may have moved on during the fetch. */
const pasteLater = async (field: Field, html: string, text: string): Promise<void> => {
  const before = field.text
  const [from, to] = [hold(field, before.selectionStart), hold(field, before.selectionEnd)]
  const module = await converter
    .load()
    .catch((error) => console.warn('mdinput: pasted as plain text.', error))
  await afterComposition(field)
  from.release()
  to.release()
  const styler = module?.convert(html, text, field.options.markers) ?? insert(text)
  if (field.read() === before) return void field.run(styler)
  const next = field.style(styler, stateOf(field.text.value, [from.at, to.at]))
  if (!next) return
  const patch = diff(field.text.value, next.value, next.selectionEnd)
  field.replace(patch.from, patch.from + patch.removed.length, patch.inserted)
}

/** Takes over a paste that can be more than its plain text. Any other is left to the browser. */
export const paste = (field: Field, event: ClipboardEvent, plain: boolean): void => {
  const { clipboardData: data } = event
  const { onUpload, smartPaste = true, markers } = field.options
  if (!data || field.locked || field.composing) return
  const [text = '', html = ''] = ['text/plain', 'text/html'].map((type) => data.getData(type))
  // Word and Excel put a picture of the copied text beside the text.
  if (
    onUpload &&
    data.files?.length &&
    !(text.trim() && (html || data.types.includes('text/rtf')))
  ) {
    event.preventDefault()
    return upload(field, [...data.files])
  }
  if (plain || !smartPaste) return

  const state = field.read()
  const selected = state.value.slice(state.selectionStart, state.selectionEnd).trim()
  const ends = [state.selectionStart, state.selectionEnd].map((at) =>
    contextAt(stateOf(state.value, [at, at])),
  )
  const { inCode, inLink } = contextAt(state)
  if (inCode || inLink || ends.some((end) => end.fenceLanguage !== null)) return
  if (URL_ALONE.test(text.trim())) {
    const words = selected && !/\n|:\/\/|^www\.|^mailto:|\]\(/i.test(selected)
    if (words && field.run(linkTo({ url: text.trim() }))) event.preventDefault()
  } else if (html || text.includes('\t')) {
    const styler = converter.module?.convert(html, text, markers)
    if (converter.module && !styler) return
    event.preventDefault()
    if (styler) field.run(styler)
    else void pasteLater(field, html, text)
  }
}
