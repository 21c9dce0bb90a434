import { lazy } from '@mdinput/dom'
import { frameLabel, type Host, type Point } from '@mdinput/ui'
import type { UploadMembers, UploadOptions } from './types'

export const queue = /* @__PURE__ */ lazy(() => import('./queue'))

type Uploading = Host<UploadOptions>

export const takesFiles = ({ options, field }: Uploading): boolean =>
  Boolean(options.onUpload) && !field.locked

/** Uploads files to where they were dropped, or else to the end of the selection. */
export const send = (host: Uploading, list: UploadMembers, files: File[], point?: Point): void => {
  const { field } = host
  if (!host.options.onUpload) throw new TypeError('mdinput: uploading needs the `onUpload` option.')
  if (field.locked) return
  host.surface.finishComposition()
  const dropped = point && queue.module?.dropPlaceAt(host, point)
  const at = field.read().selectionEnd
  if (queue.module) return queue.module.enqueue(host, list, files, at, dropped)
  const place = field.hold({ from: at, to: at })
  const name = files.map((file) => file.name).join(', ')
  const enqueued = queue.load().then(
    ({ enqueue }) => {
      if (host.surface.element) enqueue(host, list, files, place.from)
      return true
    },
    (error) => {
      host.loadFailed(error)
      const { labels } = host.options
      field.announce(
        frameLabel(labels, 'uploadFailed', { name, reason: frameLabel(labels, 'loadFailed') }),
      )
      return false
    },
  )
  host.expect(enqueued.finally(place.release))
}
