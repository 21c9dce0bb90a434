import { contextAt, diff, insert, linkTo, mapPosition, type Patch } from '@mdinput/core'
import type { ClipboardEvent } from 'react'
import type { Field } from '../field/field'
import { afterComposition } from '../field/place'
import { stateOf } from '../field/text'
import { lazy } from '../lazy'
import { upload } from '../upload/intake'

const converter = /* @__PURE__ */ lazy(() => import('./convert'))

const URL_ALONE = /^(https?:\/\/|mailto:)\S+$/i

/** Pastes wait on one promise, because two imports of a module may settle in either order. */
let fetching: Promise<unknown> | undefined

/** True while a late paste goes in: any that still wait come after it, though typing does not. */
let landing = false

/** Pastes into the range that was selected, though the writer may have moved on during the fetch. */
const pasteLater = async (field: Field, html: string, text: string): Promise<void> => {
  const before = field.text
  let { selectionStart: from, selectionEnd: to } = before
  const follow = (patch: Patch): void => {
    // What has been typed over the selection is not for the paste to replace.
    const typedOver = patch.from < to && patch.from + patch.removed.length > from
    const start = typedOver ? patch.from : mapPosition(from, patch, landing ? 'after' : 'before')
    if (typedOver) from = to = start + (landing ? patch.inserted.length : 0)
    else [from, to] = [start, Math.max(start, mapPosition(to, patch))]
  }
  field.watchers.add(follow)
  await (fetching ??= converter.load().catch((error) => {
    fetching = undefined
    console.warn('mdinput: pasted as plain text.', error)
  }))
  await afterComposition(field)
  field.watchers.delete(follow)
  if (!field.textarea) return
  const styler = converter.module?.convert(html, text, field.options.markers) ?? insert(text)
  landing = true
  if (field.read() === before) field.run(styler)
  else {
    const { value } = field.text
    const next = field.style(styler, stateOf(value, [from, to])) ?? field.text
    const patch = diff(value, next.value, next.selectionEnd)
    field.replace(patch.from, patch.from + patch.removed.length, patch.inserted)
  }
  landing = false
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
