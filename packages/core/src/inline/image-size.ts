import { replace, select, styler, type Range, type Styler } from '@mdinput/text'
import { tokensIn } from '../structure/leaves'
import { lineIn } from '../structure/lines'
import { IMAGE, type Pair } from '../structure/tokens'
import { readLink, type DecodeEntity } from './read-link'

/** A picture in either spelling. It has a `pair` if it is written in Markdown, and none as a tag. */
export type Picture = Range & { pair?: Pair }

export const LONE_IMAGE_TAG = /^\s*<img\s(?:"[^"]*"|'[^']*'|[^"'<>])*>\s*$/i

/** The picture that a position is in or touches. */
export const pictureAt = (text: string, at: number): Picture | undefined => {
  const { leaf } = lineIn(text, at)
  if (leaf?.name === 'HTMLBlock')
    return LONE_IMAGE_TAG.test(text.slice(leaf.from, leaf.to))
      ? { from: leaf.from, to: leaf.to }
      : undefined
  return tokensIn(text, { from: at, to: at }, 600)
    .flatMap(({ kind, pair, from, to, text }): Picture | [] => {
      if (kind === 'open' && pair!.format === IMAGE) return { from, to: pair!.close.to, pair }
      return kind === 'gap' && LONE_IMAGE_TAG.test(text) ? { from, to } : []
    })
    .findLast(({ from, to }) => from <= at && at <= to)
}

const quoted = (value: string): string =>
  `"${value.replace(/[&"<>|\n]/g, (sign) => (sign === '&' ? '&amp;' : sign === '"' ? '&quot;' : `&#${sign.charCodeAt(0)};`))}"`

const tagOf = (text: string, pair: Pair, decodeEntity: DecodeEntity): string => {
  const { url, title } = readLink(
    text,
    { ...pair, open: { ...pair.open, text: '[' } },
    decodeEntity,
  )
  const alt = tokensIn(text, { from: pair.open.to, to: pair.close.from })
    .filter(({ from, to, pair: own }) => !own && pair.open.to <= from && to <= pair.close.from)
    .map(({ kind, text }) =>
      kind === 'gap'
        ? ' '
        : kind === 'text'
          ? text
          : text[0] === '&'
            ? decodeEntity(text)
            : text[1],
    )
    .join('')
  return `<img src=${quoted(url)} alt=${quoted(alt)}${title && ` title=${quoted(title)}`}>`
}

const ATTRIBUTE = /\s+([\w-]+)\s*=\s*(?:"[^"]*"|'[^']*'|[^\s"'>]+)/g

/** Gives the picture at the caret a width in pixels, as GitHub reads it. With none, it has its own size again. */
export const resizeImage = (width: number | undefined, decodeEntity: DecodeEntity): Styler =>
  styler((doc) => {
    const { text } = doc
    const picture = pictureAt(text, doc.from)
    if (!picture || (picture.pair && !width)) return undefined
    const { from, to, pair } = picture
    const tag = (pair ? tagOf(text, pair, decodeEntity) : text.slice(from, to))
      // A height that stayed would distort it.
      .replace(ATTRIBUTE, (all, name: string) => (/^(width|height)$/i.test(name) ? '' : all))
      .replace(/\s*\/?>\s*$/, (end) => (width ? ` width="${Math.round(width)}"` : '') + end)
    const line = lineIn(text, from)
    // Alone on a paragraph's first line, a tag would make HTML of the lines below it.
    const opens =
      pair && line.leaf!.from === from && line.leaf!.to > line.to && !text.slice(to, line.to).trim()
    const end = opens ? lineIn(text, line.to + 1).start : to
    return select(replace(doc, { from, to: end }, opens ? `${tag} ` : tag), from)
  })
