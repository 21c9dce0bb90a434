import { blockSyntax, inlineSyntax } from '../syntax/public'

export const mark = inlineSyntax({
  name: 'mark',
  open: '==',
  close: '==',
  content: 'markdown',
  render: 'mark',
})

export const wiki = inlineSyntax({
  name: 'wiki',
  open: '[[',
  close: ']]',
  content: 'literal',
  atomic: true,
  render: ({ text }) => <a href={`/wiki/${encodeURIComponent(text)}`}>{text}</a>,
  toText: ({ text }) => `“${text}”`,
})

export const ticket = inlineSyntax({
  name: 'ticket',
  pattern: /#(\d+)/,
  content: 'literal',
  render: ({ match }) => <a href={`/t/${match[1]}`}>{match[0]}</a>,
})

export const quiet = blockSyntax({
  name: 'quiet',
  open: /:::quiet/,
  close: ':::',
  content: 'markdown',
  render: ({ children }) => <aside>{children}</aside>,
})

export const poem = blockSyntax({
  name: 'poem',
  open: '%%%',
  close: '%%%',
  content: 'literal',
  render: 'address',
})

export const ownSyntax = [mark, wiki, ticket, quiet, poem]
