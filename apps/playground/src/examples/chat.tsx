import { MdInput } from 'mdinput'
import { breaks } from 'mdinput/plugins/breaks'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { MdPreview } from 'mdinput/preview'
import { useState } from 'react'
import { reply, useArriving } from '../arriving'
import { mentions } from '../mentions'

const completions = [mentions, emojiSuggestions()]
const plugins = [breaks()]

const earlier = [
  { own: false, text: 'How much rain fell last night?' },
  { own: true, text: '**14 mm**, most of it before two. See [the log](#/editor).' },
  { own: false, text: 'Which setting gave that?' },
  { own: true, text: '```js\nconst DEBOUNCE_MS = 80\n```' },
]

function Reply({ text }: { text: string }) {
  const { arrived, done } = useArriving(text)
  return <MdPreview value={arrived} streaming={!done} aria-busy={!done} headingAnchors={false} />
}

export function Chat() {
  const [messages, setMessages] = useState(earlier)
  const [text, setText] = useState('')

  function send(sent: string) {
    if (sent.trim())
      setMessages([...messages, { own: true, text: sent }, { own: false, text: reply }])
    setText('')
  }

  const bubbles = messages.map(({ own, text }, index) => (
    <div key={index} className={own ? 'bubble own' : 'bubble'}>
      {own || index < earlier.length ? (
        <MdPreview value={text} plugins={plugins} headingAnchors={false} />
      ) : (
        <Reply text={text} />
      )}
    </div>
  ))
  return (
    <div className="chat">
      <div className="messages" role="log" aria-label="Messages" tabIndex={0}>
        {bubbles.reverse()}
      </div>
      <MdInput
        aria-label="Message"
        className="prose"
        placeholder="Message the builders"
        minRows={1}
        maxRows={8}
        value={text}
        onValueChange={setText}
        sendKey="Enter"
        onSend={send}
        completions={completions}
        toolbar={['bold', 'italic', 'strikethrough', 'code', 'link', '|', 'bulletList', 'quote']}
        toolbarPosition="bottom"
        footer={(editor) => (
          <button className="button primary" disabled={!text.trim()} onClick={editor.send}>
            Send
          </button>
        )}
      />
    </div>
  )
}
