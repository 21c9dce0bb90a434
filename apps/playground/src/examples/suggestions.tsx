import { MdInput, type CompletionProvider } from 'mdinput'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { languageSuggestions } from 'mdinput/plugins/language-suggestions'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import type { Theme } from '../theme'

const teams = [
  { label: 'design', detail: 'Enclosures and funnels' },
  { label: 'docs', detail: 'Guides and translations' },
  { label: 'firmware', detail: 'Everything on the board' },
  { label: 'support', detail: 'Questions from builders' },
]

const mentions: CompletionProvider = {
  trigger: '@',
  complete: ({ query }) => teams.filter(({ label }) => label.startsWith(query.toLowerCase())),
}

const completions = [mentions, emojiSuggestions(), languageSuggestions(), slashMenu()]

export function Suggestions({ theme }: { theme: Theme }) {
  return (
    <MdInput
      aria-label="Message"
      placeholder="Try @d, :rain or /table"
      theme={theme}
      minRows={9}
      completions={completions}
    />
  )
}
