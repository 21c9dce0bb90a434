import { MdEditor } from 'mdinput/editor'
import 'mdinput/styles.css'

export default {
  Field: ({ value, onChange }) => (
    <MdEditor className="fill" mode="split" value={value} onValueChange={onChange} />
  ),
  shows: '.md-preview > *',
  preview: '.md-preview',
}
