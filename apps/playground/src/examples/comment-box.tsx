import { headingMenu, type MdInputEditor, type ToolbarItem } from 'mdinput'
import { MdEditor } from 'mdinput/editor'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { MdPreview } from 'mdinput/preview'
import { useRef, useState } from 'react'
import { mentions } from '../mentions'
import { plugins } from '../posts'
import { QuoteButton } from '../quote-button'
import { uploadTo } from '../upload-to'

const completions = [mentions, emojiSuggestions()]
const upload = uploadTo('/uploads')

// prettier-ignore
const toolbar: ToolbarItem[] = [
  headingMenu, 'bold', 'italic', 'code', 'link', '|',
  'quote', 'bulletList', 'orderedList', 'taskList', '|', 'upload',
]

const earlier = [
  {
    from: 'Support',
    text: 'The gauge **double-counts** in heavy rain. Is `DEBOUNCE_MS` too short?\nIt began with #41. Over to you, @firmware.',
  },
  {
    from: 'Firmware',
    text: 'It is :+1: Two things to do:\n\n- [x] Raise it to 80\n- [ ] Test it in a storm',
  },
]

export function CommentBox() {
  const editor = useRef<MdInputEditor>(null)
  const [comments, setComments] = useState(earlier)
  const [text, setText] = useState('')

  function post(sent: string) {
    if (!sent.trim()) return
    setComments((before) => [...before, { from: 'You', text: sent }])
    setText('')
  }

  return (
    <div className="thread">
      {comments.map(({ from, text }, index) => (
        <article key={index} className="comment">
          <Avatar name={from} />
          <div className="posted">
            <header>
              {from}
              <QuoteButton editor={editor} source={text} />
            </header>
            <MdPreview value={text} plugins={plugins} headingAnchors={false} />
          </div>
        </article>
      ))}
      <div className="comment">
        <Avatar name="You" />
        <MdEditor
          aria-label="Add a comment"
          className="prose"
          placeholder="Add a comment. Type @ to mention a team."
          editorRef={editor}
          mode="tab"
          tools={[]}
          minRows={4}
          maxLength={5000}
          value={text}
          onValueChange={setText}
          onSend={post}
          onUpload={upload}
          {...{ toolbar, completions, plugins }}
          footer={({ send, uploads }) => (
            <>
              <span className="hint">Paste or drop files to attach them</span>
              <button
                className="button primary"
                disabled={!text.trim() && !uploads.length}
                onClick={send}
              >
                Comment
              </button>
            </>
          )}
        />
      </div>
    </div>
  )
}

const Avatar = ({ name }: { name: string }) => (
  <span className={name === 'You' ? 'avatar own' : 'avatar'} aria-hidden="true">
    {name[0]}
  </span>
)
