import { EditorView } from '@codemirror/view'
import { MdLive } from 'mdinput/live'
import 'mdinput/styles.css'

export default {
  Field: ({ value, onChange, editorRef }) => (
    <MdLive className="fill" value={value} onValueChange={onChange} editorRef={editorRef} />
  ),
  shows: '.cm-line',
  place(anchor, stage) {
    const view = EditorView.findFromDOM(stage)
    view.focus()
    view.dispatch({ selection: { anchor }, scrollIntoView: true })
  },
}
