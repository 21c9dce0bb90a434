import { MdInput } from 'mdinput'
import 'mdinput/styles.css'

export default {
  Field: ({ value, onChange, editorRef }) => (
    <MdInput className="fill" value={value} onValueChange={onChange} editorRef={editorRef} />
  ),
  shows: '.md-input:has([role=toolbar]) [data-md-coloured] .token',
}
