import { ATOM, BOLD, CODE, IMAGE, ITALIC, LINK, STRIKE, tokenize } from '@mdinput/core'
import type { Token } from '@mdinput/core'
import type { ColouredText } from '@mdinput/highlight'
import { classOfSyntax, FOOTNOTE, LABEL, PUNCTUATION, TITLE } from './classes'

const ADDRESS = 'token url'

const EMPHASES: [format: number, name: string][] = [
  [BOLD, 'bold'],
  [ITALIC, 'italic'],
  [STRIKE, 'strike'],
]

/** An image's text becomes an attribute, which has no emphasis. */
const emphasesOf = (formats: number): string =>
  formats & IMAGE
    ? ''
    : EMPHASES.reduce(
        (names, [format, name]) => (formats & format ? `${names} ${name}` : names),
        '',
      )

/** The classes that Prism's Markdown grammar gives to text in these formats. */
const classOf = (formats: number): string => {
  if (formats & CODE) return `token${emphasesOf(formats)} code-snippet code keyword`
  return formats
    ? `token${emphasesOf(formats)}${formats & (LINK | IMAGE) ? ' url' : ''} content`
    : ''
}

/** Either end of a link: `![`, `](address "title")` or `][label]`. */
const colourLinkEnd = (text: string): ColouredText[] => {
  const around = (from: number, to: number, className: string): ColouredText[] => [
    { text: text.slice(0, from), className: ADDRESS },
    { text: text.slice(from, to), className },
    { text: text.slice(to), className: ADDRESS },
  ]
  if (text === '![') return around(0, 1, 'token operator')
  if (text.startsWith('][')) return around(2, -1, LABEL)
  const title = text.search(/(?<=\s)["'(]/)
  return title < 0 ? [{ text, className: ADDRESS }] : around(title, -1, TITLE)
}

const isHtml = ({ kind, text }: Token): boolean => kind !== 'text' && /^[<&]./s.test(text)

const colourToken = ({ kind, text, pair }: Token, formats: number): ColouredText[] => {
  if (kind === 'gap') return [{ text, className: text.startsWith('[^') ? FOOTNOTE : '' }]
  // Backticks have the colour of their code.
  if (!pair || pair.format === CODE) return [{ text, className: classOf(formats) }]
  return pair.format & (LINK | IMAGE) ? colourLinkEnd(text) : [{ text, className: PUNCTUATION }]
}

/** Colours the inline content of one block of `text`, as the commands read it. */
export const colourProse = (
  source: string,
  text: string,
  colourHtml: (html: string) => ColouredText[],
): ColouredText[] => {
  // Not the tokens' own formats, which count `<b>` too: an app may show HTML as text.
  const open = [0]
  const syntaxes: string[] = []
  return tokenize(source, 0, text).flatMap((token) => {
    const { kind, text, pair } = token
    if (!pair?.syntax && isHtml(token)) return colourHtml(text)
    if (kind === 'open') open.push(open.at(-1)! | pair!.format)
    const formats = kind === 'close' ? open.pop()! : open.at(-1)!
    if (pair?.syntax && kind === 'open') syntaxes.push(classOfSyntax(pair.syntax))
    else if (pair?.syntax) syntaxes.pop()
    if (pair?.syntax) return { text, className: PUNCTUATION }
    const own = syntaxes.at(-1)
    // Code and links within a mark keep their own colours.
    const isOwn =
      own && !pair && kind !== 'gap' && (formats & ATOM || !(formats & (CODE | LINK | IMAGE)))
    return isOwn
      ? { text, className: own + (formats & ATOM ? '' : emphasesOf(formats)) }
      : colourToken(token, formats)
  })
}
