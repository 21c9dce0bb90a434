'use client'
import { useEffect, useState, type ReactElement } from 'react'
import type { MdInputEditor } from '../editor'
import { listen } from '../field/listen'
import { insideOf } from '../inside'
import { label } from '../labels'

/** The drop target, and a row for each upload that is under way or has failed. */
export function UploadPanel({ editor }: { editor: MdInputEditor }): ReactElement {
  const { field, options } = insideOf(editor)
  const { labels } = options
  const { textarea } = field
  const [dragging, setDragging] = useState(false)

  useEffect(() => {
    if (!textarea) return undefined
    const over = (event: DragEvent): void =>
      setDragging(!field.locked && Boolean(event.dataTransfer?.types.includes('Files')))
    const out = (): void => setDragging(false)
    return listen(textarea, { dragenter: over, dragover: over, dragleave: out, drop: out })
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
