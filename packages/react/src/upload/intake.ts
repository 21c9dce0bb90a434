import type { DOMAttributes, DragEvent } from 'react'
import type { Field } from '../field/field'
import { hold } from '../field/place'
import { label } from '../field-labels'
import { lazy } from '../lazy'

export const queue = /* @__PURE__ */ lazy(() => import('./queue'))

const takesFiles = (field: Field): boolean => Boolean(field.options.onUpload) && !field.locked

/** Uploads files to the end of the selection. */
export const upload = (field: Field, files: File[]): void => {
  if (!field.options.onUpload)
    throw new TypeError('mdinput: uploading needs the `onUpload` option.')
  if (field.locked) return
  const position = field.read().selectionEnd
  if (queue.module) return queue.module.enqueue(field, files, position)
  const place = hold(field, position)
  const name = files.map((file) => file.name).join(', ')
  void queue
    .load()
    .then(
      ({ enqueue }) => field.textarea && enqueue(field, files, place.at),
      (error: Error) =>
        field.publish(label(field.options.labels, 'uploadFailed', { name, reason: error.message })),
    )
    .finally(place.release)
}

export const pickFiles = (field: Field): void => {
  if (!takesFiles(field)) return upload(field, [])
  const input = document.createElement('input')
  Object.assign(input, { type: 'file', multiple: true, accept: field.options.accept ?? '' })
  input.onchange = () => {
    field.textarea?.focus({ preventScroll: true })
    upload(field, [...(input.files ?? [])])
  }
  input.click()
}

export const dropHandlers = (field: Field): DOMAttributes<HTMLTextAreaElement> => {
  const claim = (event: DragEvent): boolean => {
    const ours =
      !event.defaultPrevented && takesFiles(field) && event.dataTransfer.types.includes('Files')
    if (ours) event.preventDefault()
    return ours
  }
  return {
    onDragOver(event) {
      field.options.onDragOver?.(event)
      claim(event)
    },
    onDrop(event) {
      field.options.onDrop?.(event)
      if (!claim(event)) return
      field.textarea?.focus({ preventScroll: true })
      upload(field, [...event.dataTransfer.files])
    },
  }
}
