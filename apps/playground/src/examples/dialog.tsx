import { MdInput } from 'mdinput'
import { MdPreview } from 'mdinput/preview'
import { useRef, useState } from 'react'
import { mentions } from '../mentions'

const completions = [mentions]

export function Dialog() {
  const dialog = useRef<HTMLDialogElement>(null)
  const field = useRef<HTMLTextAreaElement>(null)
  const [text, setText] = useState('')
  const [report, setReport] = useState('')

  function open() {
    dialog.current?.showModal()
    field.current?.focus()
  }

  function send() {
    setReport(text)
    setText('')
  }

  return (
    <div className="stack">
      <div className="controls">
        <button className="button primary" onClick={open}>
          Report a problem
        </button>
      </div>
      {report && <MdPreview className="card" value={report} />}
      <dialog ref={dialog} className="dialog" aria-labelledby="report">
        <form method="dialog" onSubmit={send}>
          <h2 id="report">What went wrong?</h2>
          <MdInput
            ref={field}
            aria-labelledby="report"
            className="prose"
            placeholder="Type @, then press Escape"
            required
            maxLength={500}
            showCount
            value={text}
            onValueChange={setText}
            completions={completions}
            footer={
              <>
                <button type="button" className="button" onClick={() => dialog.current?.close()}>
                  Cancel
                </button>
                <button className="button primary">Send</button>
              </>
            }
          />
        </form>
      </dialog>
    </div>
  )
}
