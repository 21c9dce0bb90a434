import { toLines, type ColouredText } from './pieces'

/**
 * Another highlighter, such as Shiki or highlight.js. It returns HTML, or a promise of it, of which only
 * the spans' classes and colours are used. If it throws or changes the text, the block stays plain. A
 * block with no language comes with `''`, and a failure there is not reported.
 */
export type Highlighter = (code: string, language: string) => string | Promise<string>

const NAMED: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', apos: "'" }

const decode = (html: string): string =>
  html.replace(/&(?:#(x?)([\da-f]+)|(amp|lt|gt|quot|apos));/gi, (entity, hex, digits, name) => {
    if (name) return NAMED[name] ?? entity
    const code = parseInt(digits, hex ? 16 : 10)
    return code <= 0x10ffff ? String.fromCodePoint(code) : entity
  })

/**
 * Reads a highlighter's HTML as pieces. Only the classes and colours of its spans are kept, so none
 * of its markup reaches the page. Gives null if its text is not `code`.
 */
export const piecesFromHtml = (html: string, code: string): ColouredText[][] | null => {
  const open: Omit<ColouredText, 'text'>[] = []
  const pieces: ColouredText[] = []
  for (const [part] of html.matchAll(/<[^<>]*>|[^<]+|</g)) {
    const around = open.at(-1) ?? { className: '' }
    if (/^<span\b/i.test(part)) {
      const className = /\sclass=["']([^"']*)/i.exec(part)?.[1] ?? around.className
      const color = /["';\s]color:\s*([-#\w(),.%\s]+)/i.exec(part)?.[1] ?? around.color
      open.push(color ? { className, color } : { className })
    } else if (/^<\/span/i.test(part)) open.pop()
    else if (!/^<.*>$/s.test(part)) pieces.push({ ...around, text: decode(part) })
  }
  const text = pieces.map((piece) => piece.text).join('')
  // Many highlighters close their last line, and their HTML, with a line break.
  if (!text.startsWith(code) || /[^\n]/.test(text.slice(code.length))) return null
  return toLines(pieces).slice(0, code.split('\n').length)
}
