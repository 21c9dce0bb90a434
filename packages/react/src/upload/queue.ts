import { formatsAt, linkMarkup } from '@mdinput/core'
import type { Field } from '../field/field'
import { listen } from '../field/listen'
import { afterComposition, hold, type Place } from '../field/place'
import { label } from '../labels'
import { refusalOf } from './refusal'
import type { Upload } from './types'

let lastId = 0
const places = new Map<number, Place>()

/** The link to a stored file, spaced so that it does not run into its neighbours. */
const markupAt = (field: Field, at: number, link: string, more: boolean): string => {
  const { value } = field.text
  const formats = formatsAt({ value, selectionStart: at, selectionEnd: at })
  const gap = formats.has('table') || formats.has('heading') ? ' ' : '\n'
  return `${/[!\\]/.test(value.charAt(at - 1)) ? ' ' : ''}${link}${more ? gap : ''}`
}

/** One file's way from the writer to the text. Until it lands, the text holds no trace of it. */
const start = (field: Field, file: File, position: number, more: boolean): void => {
  const id = ++lastId
  const { name } = file
  const place = hold(field, position)
  places.set(id, place)
  let attempt = new AbortController()
  let link: string | undefined

  const update = (changes: Partial<Upload>, message = field.snapshot.message): void => {
    field.uploads = field.uploads.map((upload) =>
      upload.id === id ? { ...upload, ...changes } : upload,
    )
    field.publish(message)
  }
  const remove = (message?: string): void => {
    place.release()
    stopListening?.()
    places.delete(id)
    field.uploads = field.uploads.filter((upload) => upload.id !== id)
    field.publish(message)
  }
  const fail = (reason: string, retry?: () => void): void =>
    update(
      { status: 'failed', error: reason, retry },
      label(field.options.labels, 'uploadFailed', { name, reason }),
    )

  const store = async (signal: AbortSignal): Promise<string> => {
    const onProgress = (fraction: number): void => {
      if (!signal.aborted && fraction >= 0) update({ progress: Math.min(1, fraction) })
    }
    const stored = await field.options.onUpload?.(file, { signal, onProgress })
    if (typeof stored?.url !== 'string' || !stored.url)
      throw new TypeError('`onUpload` did not give { url }.')
    const image = file.type.startsWith('image/')
    const text = stored.alt ?? (image ? name.replace(/(.)\.\w+$/, '$1') : name)
    return linkMarkup({ url: stored.url, text, image })
  }
  const land = (link: string): void => {
    const { at } = place
    const text = markupAt(field, at, link, more)
    // Files that were given later, at the same place, stay behind this one.
    const behind = field.uploads
      .flatMap((other) => (other.id > id && places.get(other.id)) || [])
      .filter((other) => other.at === at)
    if (!field.replace(at, at, text)) throw new Error(label(field.options.labels, 'uploadNoPlace'))
    for (const other of behind) other.at = at + text.length
    remove(label(field.options.labels, 'uploaded', { name }))
  }
  const send = async (): Promise<void> => {
    attempt.abort()
    const { signal } = (attempt = new AbortController())
    update(
      { status: 'pending', progress: undefined, error: undefined, retry: undefined },
      label(field.options.labels, 'uploading', { name }),
    )
    try {
      link ??= await store(signal)
      await afterComposition(field)
      if (!signal.aborted) land(link)
    } catch (error) {
      if (!signal.aborted)
        fail(error instanceof Error ? error.message : String(error ?? ''), () => void send())
    }
  }
  const cancel = (): void => {
    attempt.abort()
    remove()
  }

  // A reset ends the draft that the file was meant for, unless a parent holds on to the text.
  const form = field.textarea?.form
  const stopListening =
    form &&
    listen(form, {
      reset: (event) => event.defaultPrevented || field.options.value != null || cancel(),
    })

  field.uploads = [...field.uploads, { id, file, status: 'pending', cancel }]
  const refusal = refusalOf(file, field.options)
  if (refusal) fail(refusal)
  else void send()
}

export const enqueue = (field: Field, files: File[], position: number): void =>
  files.forEach((file, index) => start(field, file, position, index < files.length - 1))
