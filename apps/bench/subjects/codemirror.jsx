import { markdown } from '@codemirror/lang-markdown'
import { EditorView } from '@codemirror/view'
import CodeMirror from '@uiw/react-codemirror'

const extensions = [markdown(), EditorView.lineWrapping]

export default {
  Field: ({ value, onChange }) => (
    <CodeMirror height="600px" extensions={extensions} value={value} onChange={onChange} />
  ),
  shows: '.cm-line',
  place(anchor, stage) {
    const view = EditorView.findFromDOM(stage)
    view.focus()
    view.dispatch({ selection: { anchor }, scrollIntoView: true })
  },
}
