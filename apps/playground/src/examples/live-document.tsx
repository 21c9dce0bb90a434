import 'katex/dist/katex.min.css'
import { defaultToolbar, type MdInputEditor } from 'mdinput'
import { MdLive } from 'mdinput/live'
import { asides } from 'mdinput/plugins/asides'
import { embeds } from 'mdinput/plugins/embeds'
import { emoji } from 'mdinput/plugins/emoji'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { math } from 'mdinput/plugins/math'
import { mermaid } from 'mdinput/plugins/mermaid'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import { useRef, useState } from 'react'
import { FileBar } from '../files/file-bar'
import notes from '../field-notes.md?raw'
import { mentions } from '../mentions'
import { uploadTo } from '../upload-to'

const plugins = [math(), mermaid(), asides(), embeds(), emoji()]
const completions = [slashMenu(), emojiSuggestions(), mentions]
const toolbar = [...defaultToolbar, '|', 'undo', 'redo', 'find'] as const
const upload = uploadTo('/uploads')

export function LiveDocument() {
  const editor = useRef<MdInputEditor>(null)
  const [text, setText] = useState(notes)

  function open(opened: string) {
    editor.current?.setSelection(0)
    editor.current?.resetHistory()
    setText(opened)
  }

  return (
    <>
      <FileBar name="field-notes.md" text={text} onOpen={open} />
      <MdLive
        className="document"
        aria-label="Field notes"
        editorRef={editor}
        value={text}
        onValueChange={setText}
        plugins={plugins}
        toolbar={toolbar}
        completions={completions}
        onUpload={upload}
        spellCheck={false}
      />
    </>
  )
}
