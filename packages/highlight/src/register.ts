import type { Load } from './entry'
import { languageStatus, loadLanguage, replaceLanguage } from './languages'

/** Token names and their patterns, as Prism takes them. */
export type Grammar = object

/** The part of Prism that a grammar is built with. */
export type Prism = {
  /** The grammars by name, with `extend` and `insertBefore`. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any -- grammars, beside `extend` and `insertBefore`
  languages: Record<string, any>
}

/**
 * Adds a Prism grammar for fences, code fields and previews. Call it before they render.
 * A function is given the package's own Prism, once the languages that it `needs` have loaded. It
 * returns the grammar, or sets it on `languages` as Prism's own files do.
 */
export function registerLanguage(
  name: string,
  grammar: Grammar | ((prism: Prism) => Grammar | void),
  {
    aliases = [],
    needs = [],
  }: {
    /** Other names for the language. */
    aliases?: readonly string[]
    /** Languages to load first. */
    needs?: readonly string[]
  } = {},
): void {
  const names = [name, ...aliases]
  if (!names.every((each) => typeof each === 'string' && /^\S+$/.test(each)))
    throw new TypeError("mdinput: a language's name is one word, such as 'dbml'.")
  if (!grammar || !['object', 'function'].includes(typeof grammar))
    throw new TypeError(`mdinput: "${name}" needs a Prism grammar, or a function that makes one.`)
  const missing = needs.find((need) => languageStatus(need) === 'unknown')
  if (missing)
    throw new TypeError(
      `mdinput: "${name}" needs "${missing}". Register that first, or import mdinput/languages.`,
    )

  const id = name.toLowerCase()
  const install = (prism: Prism): void => {
    const made = typeof grammar === 'function' ? grammar(prism) : grammar
    prism.languages[id] = made ?? prism.languages[name] ?? prism.languages[id]
    if (!prism.languages[id]) throw new TypeError(`The function for "${name}" made no grammar.`)
  }
  // Asked for now, while the names still mean what they did: a grammar may build on the one it replaces.
  const needed = Promise.all(needs.map(loadLanguage))
  const load: Load = () => needed.then(() => ({ default: (prism) => install(prism as Prism) }))
  replaceLanguage([names.join(' ').toLowerCase(), load])
}
