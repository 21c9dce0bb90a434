import { MdInput } from 'mdinput'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { languageSuggestions } from 'mdinput/plugins/language-suggestions'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import { mentions } from '../mentions'

const completions = [mentions, emojiSuggestions(), languageSuggestions(), slashMenu()]

export function Suggestions() {
  return (
    <MdInput
      aria-label="Message"
      placeholder="Try @d, :rain or /table"
      minRows={9}
      completions={completions}
    />
  )
}
