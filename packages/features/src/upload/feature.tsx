import { lazy } from '@mdinput/dom'
import { frameLabel, frameLabels, keepInside, Loaded, type Feature, type Point } from '@mdinput/ui'
import { createRef } from 'react'
import { queue, send, takesFiles } from './intake'
import type { UploadMembers, UploadOptions } from './types'

export type * from './types'

const panel = /* @__PURE__ */ lazy(() => import('./upload-panel'))

export const upload: Feature<UploadOptions, UploadMembers> = {
  options: ['onUpload', 'accept', 'maxFileSize', 'onPendingUploadsChange'],
  commands: [
    {
      id: 'upload',
      label: frameLabels.upload,
      needs: 'onUpload',
      run: (editor) => editor.upload(),
    },
  ],
  start(host) {
    const list: UploadMembers = {
      uploads: [],
      upload: (files) =>
        files || !takesFiles(host) ? send(host, list, [...(files ?? [])]) : pick(),
    }
    const picker = createRef<HTMLInputElement>()
    const picked = (input: HTMLInputElement): void => {
      host.surface.focus()
      list.upload(input.files ?? [])
      // Or the same file could not be picked twice.
      input.value = ''
    }
    const pick = (): void => {
      // An app that uses the hook may leave the accessories out.
      const own = { type: 'file', multiple: true, accept: host.options.accept ?? '' }
      const input = picker.current ?? Object.assign(document.createElement('input'), own)
      if (!picker.current) input.onchange = () => picked(input)
      input.click()
    }
    let [reported, fetched] = [0, false]
    const reportPending = (): void => {
      const pending = list.uploads.filter(({ status }) => status === 'pending').length
      if (pending !== reported) host.options.onPendingUploadsChange?.((reported = pending))
      reported = pending
    }
    const cancelAll = (): void => list.uploads.forEach(({ cancel }) => cancel())
    const hasFiles = (data: DataTransfer): boolean =>
      takesFiles(host) && data.types.includes('Files')
    const drop = (data: DataTransfer, point?: Point): boolean => {
      if (!hasFiles(data)) return false
      host.surface.focus()
      send(host, list, [...data.files], point)
      return true
    }
    return {
      members: list,
      onPaste(data) {
        if (!data?.files?.length || !takesFiles(host)) return false
        // Word and Excel put a picture of the copied text beside the text.
        const rich = data.getData('text/html') || data.types.includes('text/rtf')
        if (rich && data.getData('text/plain').trim()) return false
        list.upload(data.files)
        return true
      },
      onDragOver: hasFiles,
      onDrop: (data, _, point) => drop(data, point),
      hasFailed: () => list.uploads.some(({ status }) => status === 'failed'),
      view: (props) =>
        props.options.onUpload && (
          <>
            {/* It is no part of the app's form: not in its data, and not in its events. */}
            <input
              ref={picker}
              type="file"
              multiple
              hidden
              form=""
              accept={props.options.accept}
              aria-label={frameLabel(props.options.labels, 'uploadInput')}
              onClick={keepInside}
              onInput={keepInside}
              onChange={(event) => (keepInside(event), picked(event.target))}
            />
            <Loaded part={panel} props={{ ...props, uploads: list.uploads, drop }} />
          </>
        ),
      rendered() {
        // Fetched ahead, so that an upload counts as pending from the moment of the paste.
        // If that fails, the first file tries again.
        if (host.options.onUpload && !fetched) queue.load().catch(() => undefined)
        fetched ||= Boolean(host.options.onUpload)
        reportPending()
      },
      reset: cancelAll,
      destroy() {
        cancelAll()
        reportPending()
      },
    }
  },
}
