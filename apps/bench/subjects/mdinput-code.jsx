import { MdInput } from 'mdinput'
import 'mdinput/styles.css'

export default {
  Field: ({ value, onChange, editorRef }) => (
    <MdInput
      language="js"
      lineNumbers
      currentLine
      className="fill"
      value={value}
      onValueChange={onChange}
      editorRef={editorRef}
    />
  ),
  shows: '.md-input [data-md-coloured] .token',
}
