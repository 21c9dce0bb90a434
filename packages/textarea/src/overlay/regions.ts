import { blockTree, lineEnd, lineStart } from '@mdinput/core'

/** A stretch of the text and how it is coloured. Later regions paint over earlier ones. */
export type Region = { from: number; to: number } & (
  | { kind: 'fixed'; className: string }
  | { kind: 'prose'; className: string; quotes: number }
  | { kind: 'code'; language: string; quotes: number; fenced: boolean }
)

const PUNCTUATION = 'token punctuation'

const FIXED: Record<string, string> = {
  CodeBlock: 'token code keyword',
  CodeInfo: 'token code-language',
  CodeMark: PUNCTUATION,
  HeaderMark: PUNCTUATION,
  HorizontalRule: 'token hr punctuation',
  ListMark: 'token list punctuation',
  QuoteMark: 'token blockquote punctuation',
  TableDelimiter: PUNCTUATION,
  TaskMarker: 'token list punctuation',
}

const PROSE =
  /^(Paragraph|Task|Table(Header|Row)|LinkReference|HTMLBlock|CommentBlock|\w+Heading\d)$/

const FRONT_MATTER = /^---[ \t]*\n(?=[\w#"'])[^]{0,20000}?\n(?:---|\.\.\.)[ \t]*(?=\n|$)/

/** The regions that touch a range of the text. `upTo` is how far the caller will ask in all. */
export const regionsIn = (text: string, from: number, to: number, upTo: number): Region[] => {
  const regions: Region[] = []
  let quotes = 0
  blockTree(text, upTo).iterate({
    from,
    to,
    enter(node) {
      const { name, from, to } = node
      const className = FIXED[name]
      if (className) regions.push({ kind: 'fixed', from, to, className })
      else if (name === 'Blockquote') quotes++
      else if (name === 'FencedCode') {
        const info = node.node.firstChild?.nextSibling
        const last = node.node.lastChild
        const closed = last?.name === 'CodeMark' && last.from > from
        const language =
          info?.name === 'CodeInfo' ? text.slice(info.from, info.to).split(/[\s:{,]/, 1)[0] : ''
        const body = {
          from: lineEnd(text, from) + 1,
          to: closed ? lineStart(text, last.from) - 1 : to,
        }
        if (language && body.from < body.to)
          regions.push({ kind: 'code', ...body, language, quotes, fenced: true })
      } else if (PROSE.test(name)) {
        const className = name.includes('Heading')
          ? 'token title important'
          : name === 'TableHeader'
            ? 'token table-header bold'
            : ''
        regions.push({ kind: 'prose', from, to, className, quotes })
      }
    },
    leave({ name }) {
      if (name === 'Blockquote') quotes--
    },
  })
  const matter = from <= 20_100 && FRONT_MATTER.exec(text)?.[0]
  if (matter && from < matter.length) {
    const body = { from: lineEnd(matter, 0) + 1, to: matter.lastIndexOf('\n') }
    regions.push(
      { kind: 'fixed', from: 0, to: matter.length, className: PUNCTUATION },
      { kind: 'code', ...body, language: 'yaml', quotes: 0, fenced: false },
    )
  }
  return regions
}
