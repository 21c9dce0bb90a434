/** The text that every offset refers to: LF line ends and no byte order mark. */
export function cleanSource(markdown: unknown): string {
  if (markdown === null || markdown === undefined) return ''
  if (typeof markdown !== 'string')
    throw new TypeError(`mdinput: expected Markdown as a string, but got ${typeof markdown}.`)
  return markdown.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')
}
