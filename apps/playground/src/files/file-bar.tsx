import { useEffect, useRef, useState, type ReactNode } from 'react'
import { decode } from './decode'
import { encode } from './encode'
import { describe, PLAIN, type Format } from './format'

type Props = {
  name: string
  text: string
  onOpen: (text: string) => void
  children?: ReactNode
}
type Notice = { text: string; failed?: boolean; offersUtf8?: boolean }

const LARGEST_MB = 20

function download(name: string, bytes: Uint8Array<ArrayBuffer>) {
  const href = URL.createObjectURL(new Blob([bytes], { type: 'application/octet-stream' }))
  Object.assign(document.createElement('a'), { href, download: name }).click()
  // Safari reads the blob some time after the click.
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}

/** Opens a Markdown file, and saves it the way it was written. */
export function FileBar({ name, text, onOpen, children }: Props) {
  const picker = useRef<HTMLInputElement>(null)
  const [file, setFile] = useState({ name, format: PLAIN, text })
  const [notice, setNotice] = useState<Notice>()
  const isEdited = text !== file.text

  async function open(chosen: File) {
    try {
      if (chosen.size > LARGEST_MB * 1e6) throw new Error(`It is larger than ${LARGEST_MB} MB.`)
      const { text, format, notes } = decode(new Uint8Array(await chosen.arrayBuffer()))
      if (isEdited && !confirm(`Discard your changes to ${file.name}?`)) return
      onOpen(text)
      setFile({ name: chosen.name, format, text })
      setNotice(notes.length ? { text: `Opened ${chosen.name}. ${notes.join(' ')}` } : undefined)
    } catch (error) {
      setNotice({
        text: `${chosen.name} was not opened. ${(error as Error).message}`,
        failed: true,
      })
    }
  }

  function save(format: Format) {
    try {
      download(file.name, encode(text, format))
      setFile({ ...file, format, text })
      setNotice(undefined)
    } catch (error) {
      const text = `${file.name} was not saved. ${(error as Error).message}`
      setNotice({ text, failed: true, offersUtf8: format.encoding === 'Windows-1252' })
    }
  }

  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent) => {
      const isSave =
        (event.ctrlKey || event.metaKey) &&
        !event.shiftKey &&
        !event.altKey &&
        event.key.toLowerCase() === 's'
      // Pages that have been left stay mounted.
      if (!isSave || picker.current?.parentElement?.closest('[hidden]')) return
      event.preventDefault()
      save(file.format)
    }
    const onLeave = (event: Event) => {
      if (isEdited) event.preventDefault()
    }
    addEventListener('keydown', onKeyDown)
    addEventListener('beforeunload', onLeave)
    return () => {
      removeEventListener('keydown', onKeyDown)
      removeEventListener('beforeunload', onLeave)
    }
  })

  return (
    <>
      <div className="controls">
        <div className="file">
          <strong>{file.name}</strong>
          <span>{describe(file.format)}</span>
          {isEdited && <span>Not saved</span>}
        </div>
        {children}
        <div className="actions">
          <button type="button" className="button" onClick={() => picker.current?.click()}>
            Open…
          </button>
          <button type="button" className="button primary" onClick={() => save(file.format)}>
            Save
          </button>
        </div>
        <input
          ref={picker}
          type="file"
          accept=".md,.markdown,.mdx,.txt,text/markdown,text/plain"
          hidden
          onChange={({ target }) => {
            if (target.files?.[0]) void open(target.files[0])
            // Otherwise choosing the same file again would be no change.
            target.value = ''
          }}
        />
      </div>
      <div role="alert">
        {notice && (
          <div className={notice.failed ? 'notice failed' : 'notice'}>
            <p>{notice.text}</p>
            {notice.offersUtf8 && (
              <button
                type="button"
                className="button"
                onClick={() => save({ ...file.format, encoding: 'UTF-8' })}
              >
                Save as UTF-8
              </button>
            )}
            <button type="button" className="button" onClick={() => setNotice(undefined)}>
              Dismiss
            </button>
          </div>
        )}
      </div>
    </>
  )
}
