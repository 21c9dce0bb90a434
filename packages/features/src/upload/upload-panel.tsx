'use client'
import { listen } from '@mdinput/dom'
import { label, type Point, type ViewProps } from '@mdinput/ui'
import { useEffect, useState, type ReactElement } from 'react'
import { DropMark } from './drop-mark'
import { dropPlaceAt, type DropPlace } from './drop-place'
import type { Upload } from './types'

type Props = ViewProps & {
  uploads: readonly Upload[]
  drop(data: DataTransfer, point: Point): void
}

/** The drop target, and a row for each upload that is under way or has failed. */
export function View({ host, options, uploads, drop }: Props): ReactElement {
  const { field, surface, framed } = host
  const { labels } = options
  const { element } = surface
  const [dragging, setDragging] = useState(false)
  const [place, setPlace] = useState<DropPlace>()

  useEffect(() => {
    if (!element) return undefined
    // A file dropped on the toolbar or the preview would otherwise replace the page.
    const zone = (framed && element.closest('.md-input')) || element
    const claim = (event: DragEvent): boolean => {
      if (!event.dataTransfer?.types.includes('Files')) return false
      if (field.isFrozen) event.dataTransfer.dropEffect = 'none'
      // The surface has handlers of its own, which the app's can cancel.
      if (field.isFrozen || (!field.locked && event.target !== element)) event.preventDefault()
      return !field.locked
    }
    const over = (event: DragEvent): void => {
      const isOurs = claim(event)
      setDragging(isOurs)
      setPlace(isOurs ? dropPlaceAt(host, event) : undefined)
    }
    return listen(zone, {
      dragenter: over,
      dragover: over,
      dragleave({ relatedTarget }) {
        if (!zone.contains(relatedTarget as Node | null)) setDragging(false)
      },
      drop(event) {
        setDragging(false)
        if (event.defaultPrevented || !claim(event) || event.target === element) return
        drop(event.dataTransfer!, event)
      },
    })
  }, [host, field, framed, element, drop])

  const button = (
    name: 'uploadCancel' | 'uploadRetry' | 'uploadDismiss',
    file: File,
    act: () => void,
  ): ReactElement => (
    <button
      type="button"
      className="md-upload-action"
      aria-label={`${label(labels, name)}: ${file.name}`}
      onClick={() => {
        act()
        // The button is about to go, and would take the focus with it.
        element?.focus()
      }}
    >
      {label(labels, name)}
    </button>
  )

  return (
    <>
      {dragging && (
        <div className={framed ? 'md-drop md-drop-cover' : 'md-drop'}>
          <span>{label(labels, 'dropFiles')}</span>
        </div>
      )}
      {dragging && place && <DropMark {...{ host, place }} />}
      {uploads.length > 0 && (
        <ul className="md-uploads">
          {uploads.map(({ id, file, status, progress, error, cancel, retry }) => (
            <li key={id} className={`md-upload md-upload-${status}`}>
              <span className="md-upload-name">{file.name}</span>
              {status === 'pending' ? (
                <progress
                  value={progress}
                  aria-label={label(labels, 'uploading', { name: file.name })}
                />
              ) : (
                <span className="md-upload-error">{error}</span>
              )}
              {retry && button('uploadRetry', file, retry)}
              {button(status === 'pending' ? 'uploadCancel' : 'uploadDismiss', file, cancel)}
            </li>
          ))}
        </ul>
      )}
    </>
  )
}
