import {
  colourCode,
  languageStatus,
  loadLanguage,
  type Piece,
  piecesFromHtml,
} from '@mdinput/highlight'
import type { CodeOptions, DecorateTools } from '../../options'

const PLAIN_TEXT = ['text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight']

/** The language to colour with, after the app's aliases and fallback; '' for none. */
export function chooseLanguage(written: string, code: CodeOptions, isPrism: boolean): string {
  const lower = written.toLowerCase()
  const name = code.aliases && Object.hasOwn(code.aliases, lower) ? code.aliases[lower]! : lower
  const plain = [...PLAIN_TEXT, ...(code.plainText ?? [])]
  if (plain.includes(lower) || plain.includes(name)) return ''
  const isSession = /^(?:console|terminal)$/.test(name)
  const isKnown = name && (!isPrism || isSession || languageStatus(name) !== 'unknown')
  return isKnown ? name : (code.fallbackLanguage ?? name)
}

/** Plain until the grammar, or an asynchronous highlighter, is ready. */
export function colourLines(code: string, language: string, tools: DecorateTools): Piece[][] {
  const { highlight } = tools.options
  const plain = () => code.split('\n').map((text) => [{ text, className: '' }])
  if (!language || highlight === false) return plain()
  if (highlight) {
    const html = tools.whenLoaded(`${language}\n${code}`, () => highlight(code, language))
    return (html && piecesFromHtml(html, code)) || plain()
  }
  if (languageStatus(language) === 'loadable')
    tools.whenLoaded(language, () => loadLanguage(language))
  return colourCode(code, language)
}
