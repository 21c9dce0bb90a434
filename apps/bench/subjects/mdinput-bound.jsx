import { MdInput } from 'mdinput'
import 'mdinput/styles.css'

// These two have no shortcut of their own.
const keymap = { 'Mod+Shift+1': 'heading', 'Mod+Shift+2': 'codeBlock' }

export default {
  Field: ({ value, onChange }) => (
    <MdInput className="fill" value={value} onValueChange={onChange} keymap={keymap} />
  ),
  shows: '.md-input:has([role=toolbar]) [data-md-coloured] .token',
}
