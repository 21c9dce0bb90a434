/** In pixels: a line of text, a row of a table, and a diagram or a video. */
const [LINE, ROW, FIGURE] = [25, 38, 300]

const CHARACTERS_IN_LINE = 90

const countOf = (source: string, pattern: RegExp): number => source.match(pattern)?.length ?? 0

/** About how tall some Markdown or HTML is drawn, for as long as it has not been measured. */
export const guessHeight = (source: string): number => {
  if (/^(`{3,}|~{3,}) *mermaid/.test(source)) return FIGURE
  if (/^(\$\$|\\\[|`{3,}|~{3,})/.test(source)) return LINE * (2 + countOf(source, /\\\\/g))
  const shown = source.replace(/(<details(?![^>]*\bopen)[^]*?<\/summary>)[^]*?<\/details>/gi, '$1')
  const given = Array.from(shown.matchAll(/<img[^>]*\sheight=["']?(\d+)/gi), ([, height]) =>
    Number(height),
  )
  const words = shown.replace(/<[^]*?>/g, '').replace(/\s+/g, ' ').length
  const lines = Math.max(
    1,
    words / CHARACTERS_IN_LINE,
    countOf(shown, /<(p|li|br|h\d|summary)\b/gi),
  )
  const rows = countOf(shown, /<tr\b/gi)
  return Math.round(
    Math.max(rows * ROW, lines * LINE, ...given.slice(0, 100)) +
      FIGURE * countOf(shown, /<(video|iframe)\b/gi),
  )
}
