import { lineIn, withDefinitions } from '@mdinput/core'
import type { Range } from '@mdinput/text'
import { Drawing } from '../drawings/widget'
import type { DecorationBuilder } from './decoration-builder'

/** Past this many characters a block stays source, as each key near it would compare all of it. */
export const LONGEST_DRAWN = 50_000

/** The source of some lines without the marks of the quotes and lists around them. */
export const sourceOf = (text: string, { from, to }: Range): string => {
  const source = text.slice(from, to)
  const depth = lineIn(text, from).containers.length
  if (!depth) return source
  return source.replace(/\n.*/g, (line, at: number) => {
    const start = from + at + 1
    const { containers } = lineIn(text, start)
    return `\n${line.slice(1 + ((containers[depth - 1] ?? containers.at(-1))?.to ?? start) - start)}`
  })
}

/** Has the preview draw some lines. False if they have to stay source, as they hold a caret. */
export const drawBlock = (builder: DecorationBuilder, { from, to }: Range): boolean => {
  const { text, settings } = builder
  if (to - from > LONGEST_DRAWN || builder.holdsCaret({ from: builder.lineOf(from).from, to }))
    return false
  const source = withDefinitions(sourceOf(text, { from, to }), text)
  builder.hide({ from, to }, new Drawing(settings.drawings, source, true))
  return true
}

/** A block whose source is open is at least as tall as it was drawn, so that little moves. */
export const holdHeight = (builder: DecorationBuilder, { from, to }: Range): void => {
  const { text, settings } = builder
  const height = settings.drawings.heightWhileOpen(
    from,
    withDefinitions(sourceOf(text, { from, to }), text),
  )
  builder.opened.push({ from, to })
  builder.box({ from, to }, 'div', 'md-live-held', { style: `min-height: ${height}px` })
  builder.depth++
}
