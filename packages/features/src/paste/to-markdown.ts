import { tableMarkup } from '@mdinput/core'
import { withLineFeeds, type Markers } from '@mdinput/text'
import { cellsOf } from './cells'
import { asFence, isMostlyCode, languageIn } from './code'
import type { Setting } from './html/page'
import { CODE_BLOCK_EDGES, read, type Reading } from './html/read'
import { write } from './markdown/write'
import { textOf, TooLarge, type Block, type Paragraph } from './model'
import { keepsWords, withoutHidden } from './safety-net'

/** `editorData` is what VS Code says of its copy. */
export type Clipboard = { html: string; text: string; editorData?: string }

/** What to paste. `tooLarge` says why it is plain text, though there was HTML. */
export type Converted = { text: string; markdown?: boolean; tooLarge?: boolean }

/** With nothing but these, the clipboard's own plain text is the better copy: it needs no escapes. */
const isUnformatted = (block: Block): block is Paragraph =>
  block.type === 'paragraph' &&
  block.runs.every(({ spans, kind, text }) => (!spans[0] && !kind) || !text.trim())

/** Word processors part paragraphs with one line break, which Markdown would read as none. */
const asParagraphs = (text: string, html: string, blocks: Paragraph[]): string => {
  const lines = text.split('\n').filter((line) => line.trim())
  const isMarkdown = lines.some((line) => /^(\s|[-*+>] |\d+[.)] |[#|]|```|~~~|---|===)/.test(line))
  // A spreadsheet ends even one cell with a line break.
  if (lines.length === 1 && /<table/i.test(html)) return lines.join('')
  const parted =
    lines.length > 1 && lines.length === blocks.length && blocks.some(({ real }) => real)
  return parted && !isMarkdown ? lines.join('\n\n') : text
}

const ownText = ({ blocks }: Reading): string =>
  blocks
    .map((block) =>
      'runs' in block ? textOf(block.runs).trim() : 'text' in block ? block.text : '',
    )
    .join('\n\n')

const asCode = (text: string, editorData?: string): Converted => {
  const fence = asFence(text, languageIn(editorData))
  return fence ? { text: fence, markdown: true } : { text }
}

const fromHtml = (
  { html, text: given, editorData }: Clipboard,
  setting: Setting,
  markers: Markers,
): Converted => {
  const reading = read(html, given, setting)
  const { blocks, seen, hidden } = reading
  const text = withoutHidden(given, hidden, seen)
  if (reading.bareCode) return asCode(text || ownText(reading), editorData)
  if (blocks.every(isUnformatted)) {
    // The plain text may hold the hidden words, and nothing in it marks them.
    const own =
      !text.trim() || (hidden[0] && !keepsWords(seen, given) && keepsWords(reading.all, given))
    return { text: own ? ownText(reading) || text : asParagraphs(text, html, blocks) }
  }
  if (!keepsWords(reading.all, given)) return { text }
  const markdown = write(blocks, { markers, text: setting.text })
  const inLine = !blocks[1] && blocks[0]?.type === 'paragraph'
  const [before, after] = [inLine && text.startsWith(' '), inLine && text.endsWith(' ')]
  return markdown
    ? { text: `${before ? ' ' : ''}${markdown}${after ? ' ' : ''}`, markdown: true }
    : { text }
}

/** A clipboard as Markdown, or as plain text where that is the right paste. */
export const toMarkdown = (
  clipboard: Clipboard,
  setting: Setting,
  markers: Markers = {},
): Converted => {
  const text = withLineFeeds(clipboard.text).replace(CODE_BLOCK_EDGES, '')
  try {
    if (clipboard.html) return fromHtml({ ...clipboard, text }, setting, markers)
    const cells = cellsOf(text)
    if (clipboard.editorData || (cells && isMostlyCode(text)))
      return asCode(text, clipboard.editorData)
    return cells ? { text: tableMarkup(cells), markdown: true } : { text }
  } catch (error) {
    if (error instanceof TooLarge) return { text, tooLarge: true }
    console.warn(
      'mdinput: the clipboard could not be converted, so it is pasted as plain text.',
      error,
    )
    return { text }
  }
}
