import { attach, fit, formatsAt, lineIn, linkMarkup, type Attachment } from '@mdinput/core'
import { listen } from '@mdinput/dom'
import { clearing } from '@mdinput/field'
import { joinSelection, pipe, type Styler } from '@mdinput/text'
import { label, type Host } from '@mdinput/ui'
import type { DropPlace } from './drop-place'
import { refusalOf } from './refusal'
import type { Upload, UploadMembers, UploadOptions } from './types'

export { dropPlaceAt } from './drop-place'

type Uploading = Host<UploadOptions>

let lastId = 0

/** Inserts the link to a stored file where it renders, and with `more` leaves room for the next. */
const insertLink =
  (link: string, how: Attachment, more: boolean): Styler =>
  (state, options) => {
    const next = attach(link, how)(state, options)
    if (!more || how === 'below') return next
    const formats = formatsAt(joinSelection(next))
    return fit(formats.has('table') || formats.has('heading') ? ' ' : '\n')(next, options)
  }

/** Shows the place of a file. The stylesheet draws the name, so that it is never taken for text. */
const chipFor = (name: string): HTMLElement => {
  const chip = Object.assign(document.createElement('span'), { className: 'md-pending-file' })
  chip.dataset.mdName = name
  chip.setAttribute('aria-hidden', 'true')
  return chip
}

/** One file's way from the writer to the text. Until it lands, the value holds no trace of it. */
const start = (
  host: Uploading,
  list: UploadMembers,
  file: File,
  { at, how }: { at: number; how: Attachment },
  more: boolean,
): void => {
  const { field } = host
  const id = ++lastId
  const { name } = file
  const chip = chipFor(name)
  const place = field.hold(
    { from: at, to: at },
    {
      widget: chip,
      remove: () => cancel(label(host.options.labels, 'uploadRemoved', { name })),
    },
  )
  let attempt = new AbortController()
  let link: string | undefined

  const update = (changes: Partial<Upload>, message?: string): void => {
    list.uploads = list.uploads.map((upload) =>
      upload.id === id ? { ...upload, ...changes } : upload,
    )
    if (changes.status) chip.dataset.mdStatus = changes.status
    if (message) field.announce(message)
    else host.render()
  }
  const remove = (message = ''): void => {
    place.release()
    stopListening?.()
    list.uploads = list.uploads.filter((upload) => upload.id !== id)
    field.announce(message)
  }
  const fail = (reason: string, retry?: () => void): void =>
    update(
      { status: 'failed', error: reason, retry },
      label(host.options.labels, 'uploadFailed', { name, reason }),
    )

  const store = async (signal: AbortSignal): Promise<string> => {
    const onProgress = (fraction: number): void => {
      if (!signal.aborted && fraction >= 0) update({ progress: Math.min(1, fraction) })
    }
    const stored = await host.options.onUpload?.(file, { signal, onProgress })
    if (typeof stored?.markdown === 'string' && stored.markdown.trim()) return stored.markdown
    if (typeof stored?.url !== 'string' || !stored.url)
      throw new TypeError('`onUpload` did not give { url } or { markdown }.')
    const image = file.type.startsWith('image/')
    const text = stored.alt ?? (image ? name.replace(/(.)\.\w+$/, '$1') : name)
    return linkMarkup({ url: stored.url, text, image })
  }
  const land = (link: string): void => {
    if (!field.fill(place, pipe(clearing(field.mode), insertLink(link, how, more))))
      throw new Error(label(host.options.labels, 'uploadNoPlace'))
    remove(label(host.options.labels, 'uploaded', { name }))
  }
  const send = async (): Promise<void> => {
    attempt.abort()
    const { signal } = (attempt = new AbortController())
    let arrived!: (landed: boolean) => void
    host.expect(new Promise((resolve) => (arrived = resolve)))
    signal.addEventListener('abort', () => arrived(false))
    update(
      { status: 'pending', progress: undefined, error: undefined, retry: undefined },
      label(host.options.labels, 'uploading', { name }),
    )
    try {
      link ??= await store(signal)
      await host.surface.afterComposition()
      if (!signal.aborted) land(link)
      arrived(true)
    } catch (error) {
      arrived(false)
      if (!signal.aborted)
        fail(error instanceof Error ? error.message : String(error ?? ''), () => void send())
    }
  }
  const cancel = (message?: string): void => {
    attempt.abort()
    remove(message)
  }

  // A reset ends the draft that the file was meant for, unless the text is a parent's or shared.
  const form = host.control.element?.form
  const stopListening =
    form &&
    listen(form, {
      reset: (event) => event.defaultPrevented || host.isControlled || cancel(),
    })

  list.uploads = [...list.uploads, { id, file, status: 'pending', cancel: () => cancel() }]
  const refusal = refusalOf(file, host.options)
  if (refusal) fail(refusal)
  else void send()
}

/** `dropped` is the place that the pointer chose, if the files are not for the caret. */
export const enqueue = (
  host: Uploading,
  list: UploadMembers,
  files: File[],
  caret: number,
  dropped?: DropPlace,
): void => {
  const { memory, state } = host.field
  const at = dropped?.at ?? caret
  const isAlone = memory.withParseCache(() => lineIn(state.value, at).blank)
  const how = dropped?.isBelow ? 'below' : dropped ? 'dropped' : isAlone ? 'alone' : 'atCaret'
  files.forEach((file, index) => start(host, list, file, { at, how }, index < files.length - 1))
}
