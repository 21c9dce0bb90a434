import type { CompletionProvider } from 'mdinput'
import { inlineSyntax } from 'mdinput/syntax'
import { titles } from './notes'

export const addressOf = (title: string) => `#/wiki/${encodeURIComponent(title)}`

const link = inlineSyntax({
  name: 'wiki-link',
  open: '[[',
  close: ']]',
  content: 'literal',
  atomic: true,
  render: ({ text }) => (
    <a className={titles.includes(text) ? 'wiki-link' : 'wiki-link missing'} href={addressOf(text)}>
      {text}
    </a>
  ),
})

const mention = inlineSyntax({
  name: 'mention',
  pattern: /\B@(design|docs|firmware|support)\b/,
  content: 'literal',
  atomic: true,
  render: ({ match }) => <span className="mention">{match[0]}</span>,
})

export const plugins = [link, mention]

export const noteLinks: CompletionProvider = {
  trigger: '[[',
  complete: ({ query }) =>
    titles
      .filter((title) => title.toLowerCase().startsWith(query.toLowerCase()))
      .map((title) => ({ label: title, insert: `[[${title}]]` })),
}
