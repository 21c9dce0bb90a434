import { MdInput, type MdInputEditor } from 'mdinput'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { MdPreview } from 'mdinput/preview'
import { useLayoutEffect, useRef, useState } from 'react'
import { reply, useArriving } from '../arriving'
import { mentions } from '../mentions'
import { plugins } from '../posts'
import { QuoteButton } from '../quote-button'

const completions = [mentions, emojiSuggestions()]

const earlier = [
  { own: false, text: 'How much rain fell last night?' },
  { own: true, text: '**14 mm**, most of it before two. See [the log](#/editor).' },
  { own: false, text: 'Thanks :+1:\nWhich setting gave that, @firmware?' },
  { own: true, text: '```js\nconst DEBOUNCE_MS = 80\n```' },
]

function Reply({ text }: { text: string }) {
  const { arrived, done } = useArriving(text)
  return (
    <MdPreview
      value={arrived}
      plugins={plugins}
      streaming={!done}
      aria-busy={!done}
      headingAnchors={false}
    />
  )
}

export function Chat() {
  const editor = useRef<MdInputEditor>(null)
  const log = useRef<HTMLDivElement>(null)
  const [messages, setMessages] = useState(earlier)
  const [text, setText] = useState('')

  function post(sent: string) {
    if (sent.trim())
      setMessages((before) => [...before, { own: true, text: sent }, { own: false, text: reply }])
    setText('')
  }

  // The log stays at its end by itself, unless the reader has scrolled up. Sending brings them back.
  useLayoutEffect(() => void log.current?.scrollTo({ top: 0 }), [messages])

  const bubbles = messages.map(({ own, text }, index) => (
    <article key={index} className={own ? 'message own' : 'message'}>
      <div className="bubble">
        {own || index < earlier.length ? (
          <MdPreview value={text} plugins={plugins} headingAnchors={false} />
        ) : (
          <Reply text={text} />
        )}
      </div>
      <QuoteButton editor={editor} source={text} />
    </article>
  ))
  return (
    <div className="chat">
      <div ref={log} className="messages" role="log" aria-label="Messages" tabIndex={0}>
        <div>{bubbles}</div>
      </div>
      <MdInput
        aria-label="Message"
        className="prose"
        placeholder="Message the builders"
        editorRef={editor}
        plugins={plugins}
        minRows={1}
        maxRows={8}
        value={text}
        onValueChange={setText}
        sendKey="Enter"
        onSend={post}
        completions={completions}
        toolbar={['bold', 'italic', 'strikethrough', 'code', 'link', '|', 'bulletList', 'quote']}
        toolbarPosition="bottom"
        footer={({ send }) => (
          <button className="button primary" disabled={!text.trim()} onClick={send}>
            Send
          </button>
        )}
      />
    </div>
  )
}
