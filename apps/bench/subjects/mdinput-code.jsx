import { CodeInput } from 'mdinput/code'
import 'mdinput/styles.css'

export default {
  Field: ({ value, onChange, editorRef }) => (
    <CodeInput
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
