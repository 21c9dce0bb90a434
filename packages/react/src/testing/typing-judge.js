// Judges a text that has been typed out by micromark, which shares no code with the field.
import { micromark } from 'micromark'
import { gfm, gfmHtml } from 'micromark-extension-gfm'

const options = { allowDangerousHtml: true, extensions: [gfm()], htmlExtensions: [gfmHtml()] }

/** White space at the end of a line or of the text cannot be seen. */
const rendered = (source) =>
  micromark(source, options)
    .replace(/[ \t]+$/gm, '')
    .trimEnd()

/** Where the HTML of two texts first differs. */
export function difference(source, typed) {
  const [meant, got] = [source, typed].map(rendered)
  if (meant === got) return undefined
  let at = 0
  while (meant[at] === got[at]) at++
  const around = (html) => html.slice(Math.max(0, at - 100), at + 60)
  return { meant: around(meant), got: around(got) }
}
