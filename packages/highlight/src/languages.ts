import type { Entry, Load } from './entry'
import { catalogue } from './generated/common'
import { loadPrism } from './prism'

type Language = { id: string; load: Load | null; needs: string[]; ready: boolean }

let byName: Map<string, Language> | undefined
const loading = new Map<Language, Promise<void>>()

const addTo = (known: Map<string, Language>, entries: Entry[]): Map<string, Language> => {
  for (const [spaced, load, ...needs] of entries) {
    const names = spaced.split(' ')
    const language = { id: names[0] ?? '', load, needs, ready: false }
    // The app's own may have come first.
    for (const name of names) if (!known.has(name)) known.set(name, language)
  }
  return known
}

const known = (): Map<string, Language> => (byName ??= addTo(new Map(), catalogue))

export const addLanguages = (entries: Entry[]): void => void addTo(known(), entries)

/** Adds a language in the place of any that has one of its names. */
export const replaceLanguage = (entry: Entry): void => {
  for (const name of entry[0].split(' ')) known().delete(name)
  addLanguages([entry])
}

/** Every name that a fence can carry, aliases included. */
export const languageNames = (): string[] => [...known().keys()]

const find = (name: string): Language | undefined => known().get(name.toLowerCase())

/** The one name of a language that has several. */
export const languageId = (name: string): string | undefined => find(name)?.id

/** `diff-js` is a diff whose lines are JavaScript. */
export const diffedLanguage = (name: string): string | undefined => /^diff-(.+)/i.exec(name)?.[1]

const partsOf = (name: string): Language[] => {
  const inner = diffedLanguage(name)
  return (inner ? ['diff', inner] : [name]).flatMap((part) => find(part) ?? [])
}

export const languageStatus = (name: string): 'ready' | 'loadable' | 'unknown' => {
  const parts = partsOf(name)
  if (parts.length === 0) return 'unknown'
  return parts.every((part) => part.ready) ? 'ready' : 'loadable'
}

/** The id of the grammar behind a name, once it is loaded. */
export const grammarId = (name: string): string | undefined => {
  const language = find(name)
  return language?.ready ? language.id : undefined
}

const install = (language: Language): Promise<void> => {
  let pending = loading.get(language)
  if (!pending) {
    const needs = language.needs.flatMap(partsOf).map(install)
    pending = Promise.all([loadPrism(), language.load?.(), ...needs]).then(([prism, grammar]) => {
      grammar?.default(prism)
      language.ready = true
    })
    loading.set(language, pending)
    // The next try fetches it again.
    pending.catch(() => loading.delete(language))
  }
  return pending
}

const warned = new Set<string>()

/** Never rejects: code in a language that cannot be fetched stays plain. */
export const loadLanguage = async (name: string): Promise<void> => {
  try {
    await Promise.all(partsOf(name).map(install))
  } catch (error) {
    if (!warned.has(name)) console.warn(`mdinput: could not load the "${name}" grammar.`, error)
    warned.add(name)
  }
}
