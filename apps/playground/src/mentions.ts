import type { CompletionProvider } from 'mdinput'

const teams = [
  { label: 'design', detail: 'Enclosures and funnels' },
  { label: 'docs', detail: 'Guides and translations' },
  { label: 'firmware', detail: 'Everything on the board' },
  { label: 'support', detail: 'Questions from builders' },
]

export const mentions: CompletionProvider = {
  trigger: '@',
  complete: ({ query }) => teams.filter(({ label }) => label.startsWith(query.toLowerCase())),
}
