import { MdInput } from 'mdinput'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { markdownLint } from 'mdinput/plugins/markdown-lint'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import 'mdinput/styles.css'

// A mark after the caret has to move with every key.
const lastCharacter = ({ length }) => [{ from: length - 2, to: length - 1, message: 'The end.' }]

const assists = {
  completions: [emojiSuggestions(), slashMenu()],
  diagnostics: [markdownLint(), lastCharacter],
}

export default {
  Field: ({ value, onChange }) => (
    <MdInput className="fill" value={value} onValueChange={onChange} {...assists} />
  ),
  shows: '.md-input:has(.md-problems) [data-md-coloured] .token',
}
