import { useState } from 'react'
import type { Thread } from './notes'

const Message = ({ team, text }: Thread['messages'][0]) => (
  <span className="wiki-message">
    <b>{team === 'you' ? 'You' : `@${team}`}</b> {text}
  </span>
)

type Props = { thread: Thread; onReply(text: string): void; onResolve(): void }

/** What stands beside the commented words. */
export function Discussion({ thread: { messages }, onReply, onResolve }: Props) {
  const [text, setText] = useState('')
  return (
    <form
      className="wiki-discussion"
      onSubmit={(event) => {
        event.preventDefault()
        if (text.trim()) onReply(text)
        setText('')
      }}
    >
      {messages.map((message, index) => (
        <Message key={index} {...message} />
      ))}
      <input
        aria-label="Your comment"
        placeholder={messages[0] ? 'Reply' : 'Add a comment'}
        autoFocus={!messages[0]}
        value={text}
        onChange={({ target }) => setText(target.value)}
      />
      <div className="actions">
        <button type="button" className="button" onClick={onResolve}>
          {messages[0] ? 'Resolve' : 'Cancel'}
        </button>
        <button className="button primary">Post</button>
      </div>
    </form>
  )
}

type ListProps = {
  threads: Thread[]
  activeId: string | null
  lost: string[]
  onShow(id: string): void
  onRemove(id: string): void
}

export function ThreadList({ threads, activeId, lost, onShow, onRemove }: ListProps) {
  return (
    <aside className="wiki-threads" aria-label="Comments">
      <h2>Comments</h2>
      {!threads[0] && <p>Select some words to comment on them.</p>}
      {threads.map(({ id, anchor, messages }) => (
        <button
          key={id}
          type="button"
          aria-current={id === activeId || undefined}
          onClick={() => (lost.includes(id) ? onRemove(id) : onShow(id))}
        >
          <q>{anchor.quote}</q>
          {messages[0] && <Message {...messages[0]} />}
          {messages[1] && <small>{messages.length} messages</small>}
          {lost.includes(id) && <small>Its text is gone. Press to resolve it.</small>}
        </button>
      ))}
    </aside>
  )
}
