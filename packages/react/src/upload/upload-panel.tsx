'use client'
import { useEffect, useState, type ReactElement } from 'react'
import type { MdInputEditor } from '../editor'
import { listen } from '../field/listen'
import { insideOf } from '../inside'
import { label } from '../labels'
import { upload } from './intake'

/** The drop target, and a row for each upload that is under way or has failed. */
export function UploadPanel({ editor }: { editor: MdInputEditor }): ReactElement {
  const { field, options } = insideOf(editor)
  const { labels } = options
  const { textarea } = field
  const [dragging, setDragging] = useState(false)

  useEffect(() => {
    if (!textarea) return undefined
    // A file dropped on the toolbar or the preview would otherwise replace the page.
    const zone = (field.framed && textarea.closest('.md-input')) || textarea
    const claim = (event: DragEvent): boolean => {
      const ours = !field.locked && Boolean(event.dataTransfer?.types.includes('Files'))
      // The textarea has handlers of its own, which the app's can cancel.
      if (ours && event.target !== textarea) event.preventDefault()
      return ours
    }
    const over = (event: DragEvent): void => setDragging(claim(event))
    return listen(zone, {
      dragenter: over,
      dragover: over,
      dragleave({ relatedTarget }) {
        if (!zone.contains(relatedTarget as Node | null)) setDragging(false)
      },
      drop(event) {
        setDragging(false)
        if (event.defaultPrevented || !claim(event) || event.target === textarea) return
        textarea.focus({ preventScroll: true })
        upload(field, [...(event.dataTransfer?.files ?? [])])
      },
    })
  }, [field, textarea])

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
        editor.focus()
      }}
    >
      {label(labels, name)}
    </button>
  )

  return (
    <>
      {dragging && (
        <div className={field.framed ? 'md-drop md-drop-cover' : 'md-drop'}>
          {label(labels, 'dropFiles')}
        </div>
      )}
      {editor.uploads.length > 0 && (
        <ul className="md-uploads">
          {editor.uploads.map(({ id, file, status, progress, error, cancel, retry }) => (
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
