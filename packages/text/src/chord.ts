import { demand } from './edit'

/** The parts of a keyboard event that a shortcut depends on. */
export type ChordEvent = {
  key: string
  code: string
  ctrlKey: boolean
  metaKey: boolean
  altKey: boolean
  shiftKey: boolean
  altGraph?: boolean
}

/** In the order in which both Apple and Windows list them. */
const MODIFIERS = ['ctrl|control', 'alt|option', 'shift', 'meta|cmd|command']

const PUNCTUATION = ".,/;'[]\\-=`"
const POSITIONS =
  'Period Comma Slash Semicolon Quote BracketLeft BracketRight Backslash Minus Equal Backquote'

type Chord = { held: boolean[]; key: string }

const read = (chord: string, apple: boolean): Chord => {
  const [, names = '', key] =
    /^((?:(?:mod|ctrl|control|alt|option|shift|meta|cmd|command)[+-])*)(\S|f\d\d?|space|enter|tab|escape|backspace|delete|insert|home|end|page(?:up|down)|arrow(?:up|down|left|right))$/iu.exec(
      chord,
    ) ?? []
  demand(!!key, `"${chord}" is not a key chord such as "Mod+Shift+K"`)
  const named = names.replace(/mod/gi, apple ? 'meta' : 'ctrl')
  return {
    held: MODIFIERS.map((modifier) => new RegExp(modifier, 'i').test(named)),
    key: key!.toLowerCase().replace(/^.|(?<=^arrow|^page)./g, (first) => first.toUpperCase()),
  }
}

/** Every key but a letter is tried against every chord. */
const known = new Map<string, Chord>()

const parse = (chord: string, apple: boolean): Chord => {
  const name = `${apple} ${chord}`
  if (!known.has(name)) known.set(name, read(chord, apple))
  return known.get(name)!
}

/** Whether `event` is `chord`. Mod is Cmd on Apple systems and Ctrl elsewhere. */
export const matchesChord = (chord: string, event: ChordEvent, apple: boolean): boolean => {
  const { held, key } = parse(chord, apple)
  const { ctrlKey, altKey, shiftKey, metaKey } = event
  if ([ctrlKey, altKey, shiftKey, metaKey].some((down, index) => down !== held[index])) return false
  // Firefox reports Option as AltGraph, and with Cmd it types nothing.
  if (event.altGraph && !(apple && metaKey)) return false
  // Autofill sends key events that have no key.
  const typed = event.key === ' ' ? 'space' : (event.key ?? '')
  if (typed.toLowerCase() === key.toLowerCase()) return true
  // Windows reports AltGr as Ctrl+Alt: the key has typed some other character.
  if (ctrlKey && altKey && !apple) return false
  const changed = /[^ -~]/.test(typed) || (apple && altKey)
  if (/^[A-Z]$/.test(key))
    return event.code === `Key${key}` && changed && (altKey || !/\p{sc=Latin}/u.test(typed))
  // AZERTY has its digits behind Shift, so they go by position too.
  if (/^\d$/.test(key)) return event.code === `Digit${key}`
  const position = POSITIONS.split(' ')[PUNCTUATION.indexOf(key)]
  return !!position && event.code === position && (shiftKey || changed) && !/^[a-z]$/i.test(typed)
}

const spell = (chord: string, apple: boolean, names: string[]): string[] => {
  const { held, key } = parse(chord, apple)
  return [...names.filter((_, index) => held[index]), key]
}

/** The chord as a tooltip shows it: "⌘B" or "Ctrl+B". */
export const describeChord = (chord: string, apple: boolean): string =>
  apple
    ? spell(chord, apple, [...'⌃⌥⇧⌘']).join('')
    : spell(chord, apple, ['Ctrl', 'Alt', 'Shift', 'Meta']).join('+')

/** The chord as `aria-keyshortcuts` spells it. */
export const ariaChord = (chord: string, apple: boolean): string =>
  spell(chord, apple, ['Control', 'Alt', 'Shift', 'Meta']).join('+').replace(/\+$/, 'Plus')
