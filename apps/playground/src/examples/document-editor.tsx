import 'katex/dist/katex.min.css'
import { defaultToolbar, type MdInputEditor } from 'mdinput'
import { MdEditor } from 'mdinput/editor'
import { asides } from 'mdinput/plugins/asides'
import { breaks } from 'mdinput/plugins/breaks'
import { embeds } from 'mdinput/plugins/embeds'
import { emoji } from 'mdinput/plugins/emoji'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { frontmatter } from 'mdinput/plugins/frontmatter'
import { imageZoom } from 'mdinput/plugins/image-zoom'
import { languageSuggestions } from 'mdinput/plugins/language-suggestions'
import { layout } from 'mdinput/plugins/layout'
import { markdownLint } from 'mdinput/plugins/markdown-lint'
import { math } from 'mdinput/plugins/math'
import { mermaid } from 'mdinput/plugins/mermaid'
import { rules } from 'mdinput/plugins/rules'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import { useRef, useState } from 'react'
import { Choice } from '../choice'
import { FileBar } from '../files/file-bar'
import { LanguageSelect, locales, type Language } from '../language'
import article from '../rain-gauge.md?raw'
import { uploadTo } from '../upload-to'

const plugins = [
  math(),
  mermaid(),
  asides(),
  embeds(),
  emoji(),
  breaks(),
  frontmatter({ show: true }),
  imageZoom(),
  layout(),
  rules([{ pattern: /==(.+?)==/, render: ({ children }) => <mark>{children}</mark> }]),
]
const completions = [slashMenu(), emojiSuggestions(), languageSuggestions()]
const diagnostics = [markdownLint()]
const toolbar = [...defaultToolbar, '|', 'undo', 'redo', 'find'] as const
const upload = uploadTo('/uploads')
const modes = { auto: 'Auto', split: 'Split', tab: 'Tabs' }

export function DocumentEditor() {
  const editor = useRef<MdInputEditor>(null)
  const [text, setText] = useState(article)
  const [mode, setMode] = useState<keyof typeof modes>('auto')
  const [language, setLanguage] = useState<Language>('en')

  function open(opened: string) {
    editor.current?.setSelection(0)
    editor.current?.resetHistory()
    setText(opened)
  }

  return (
    <>
      <FileBar name="rain-gauge.md" text={text} onOpen={open}>
        <Choice name="Layout" options={modes} value={mode} onChange={setMode} />
        <LanguageSelect value={language} onChange={setLanguage} />
      </FileBar>
      <MdEditor
        className="document"
        editorRef={editor}
        value={text}
        onValueChange={setText}
        mode={mode}
        labels={locales[language]}
        plugins={plugins}
        toolbar={toolbar}
        completions={completions}
        diagnostics={diagnostics}
        onUpload={upload}
        maxFileSize={10_000_000}
        spellCheck={false}
        lineNumbers
      />
    </>
  )
}
