import { MdInput } from 'mdinput'
import { MdPreview } from 'mdinput/preview'
import { useState, type FormEvent } from 'react'
import type { Theme } from '../theme'

const first = 'The gauge **double-counts** in heavy rain. Could `DEBOUNCE_MS` be too short?'

export function CommentBox({ theme }: { theme: Theme }) {
  const [comments, setComments] = useState([first])
  const [text, setText] = useState('')

  function submit(event: FormEvent) {
    event.preventDefault()
    setComments([...comments, text])
    setText('')
  }

  return (
    <form className="stack" onSubmit={submit}>
      {comments.map((comment, index) => (
        <MdPreview key={index} className="card" theme={theme} value={comment} />
      ))}
      <label htmlFor="comment">Add a comment</label>
      <MdInput
        id="comment"
        placeholder="Start a list with “- ”, then press Enter"
        value={text}
        onValueChange={setText}
        theme={theme}
        required
        maxLength={2000}
        showCount
      />
      <button className="button primary">Comment</button>
    </form>
  )
}
