import gfm from '@bytemd/plugin-gfm'
import { Editor } from '@bytemd/react'
import 'bytemd/dist/index.css'

const plugins = [gfm()]

// As shipped, its preview waits 300 ms after a key.
export default {
  Field: ({ value, onChange }) => (
    <Editor mode="split" plugins={plugins} value={value} onChange={onChange} />
  ),
  shows: '.bytemd-preview .markdown-body > *',
  preview: '.bytemd-preview',
  place(position, stage) {
    const editor = stage.querySelector('.CodeMirror').CodeMirror
    editor.focus()
    editor.setCursor(editor.posFromIndex(position))
  },
}
