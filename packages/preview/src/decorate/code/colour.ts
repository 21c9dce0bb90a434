import { lazy } from '@mdinput/dom'
import { type ColouredText, piecesFromHtml } from '@mdinput/highlight'
import type { DecorateTools } from '../../options'

const prism = lazy(() => import('./prism'))
const detector = lazy(() => import('./detect'))

const PLAIN_TEXT = ['text', 'txt', 'plain', 'plaintext', 'none', 'nohighlight']

/** Code that cannot be coloured stays plain, and the app hears why. */
function orPlain<T>(tools: DecorateTools, key: string, load: () => T | Promise<T>): T | undefined {
  try {
    return tools.whenLoaded(key, load)
  } catch (thrown) {
    tools.report(thrown)
  }
}

/** Prism, with the grammar for `language` if it has one. Undefined until both are here. */
function prismFor(language: string, tools: DecorateTools) {
  if (prism.module && prism.module.languageStatus(language) !== 'loadable') return prism.module
  return orPlain(tools, language, async () => {
    const module = await prism.load()
    await module.loadLanguage(language)
    return module
  })
}

/** A guess at the language of a block that names none, if the app wants one; otherwise ''. */
export function guessLanguage(source: string, tools: DecorateTools): string {
  const { code: { detect } = {}, highlight } = tools.options
  if (!detect || highlight === false) return ''
  const module = detector.module ?? orPlain(tools, '<detect>', detector.load)
  return module?.detectLanguage(source, detect === true ? undefined : detect) ?? ''
}

/** The language to colour with, after the app's aliases and fallback. Undefined keeps a block plain. */
export function chooseLanguage(written: string, tools: DecorateTools): string | undefined {
  const { code = {}, highlight } = tools.options
  const lower = written.toLowerCase()
  const name = code.aliases && Object.hasOwn(code.aliases, lower) ? code.aliases[lower]! : lower
  const plain = [...PLAIN_TEXT, ...(code.plainText ?? [])]
  if (plain.includes(lower) || plain.includes(name)) return undefined
  if (!name || code.fallbackLanguage === undefined) return name || (code.fallbackLanguage ?? '')
  if (highlight !== undefined || /^(?:console|terminal)$/.test(name)) return name
  return prismFor(name, tools)?.languageStatus(name) === 'unknown' ? code.fallbackLanguage : name
}

/** Whether Prism has all that it needs to colour a language. If not, that is fetched. */
export const canColour = (language: string | undefined, tools: DecorateTools): boolean =>
  tools.options.highlight === undefined && Boolean(language && prismFor(language, tools))

/** Plain until the grammar, or an asynchronous highlighter, is ready. */
export function colourLines(
  code: string,
  language: string | undefined,
  tools: DecorateTools,
): ColouredText[][] {
  const { highlight } = tools.options
  const plain = () => code.split('\n').map((text) => [{ text, className: '' }])
  if (language === undefined || highlight === false) return plain()
  if (!highlight)
    return (language && prismFor(language, tools)?.colourCode(code, language)) || plain()
  // Not every highlighter has a use for a block that names no language.
  const told = language ? tools : { ...tools, report() {} }
  const html = orPlain(told, `${language}\n${code}`, () => highlight(code, language))
  return (html && piecesFromHtml(html, code)) || plain()
}
