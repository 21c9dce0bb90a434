import { lineEnd, lineStart } from '../edit'
import { diff } from '../changes/patch'
import { currentMemory } from './memory'

const nothingKnown = (): { text: string; labels?: Set<string> } => ({ text: '' })

/** A label as links and definitions are matched by it. */
export const normalLabel = (label: string): string =>
  label.trim().replace(/\s+/g, ' ').toLowerCase()

const touchesDefinition = (text: string, from: number, length: number): boolean =>
  text.slice(lineStart(text, from), lineEnd(text, from + length)).includes(']:')

/**
 * The labels of the link definitions. Those tend to stand at the very end, so this searches the text
 * rather than parse all of it. It gives the same set until a line that holds one is edited.
 */
export const definedLabels = (text: string): ReadonlySet<string> => {
  const last = currentMemory().slot(nothingKnown)
  if (last.labels && last.text !== text) {
    const { from, removed, inserted } = diff(last.text, text)
    if (
      touchesDefinition(last.text, from, removed.length) ||
      touchesDefinition(text, from, inserted.length)
    )
      last.labels = undefined
  }
  last.text = text
  last.labels ??= new Set(
    Array.from(text.matchAll(/^[ \t>]*\[([^[\]\n]+)\]:/gm), (match) => normalLabel(match[1]!)),
  )
  return last.labels
}

/** Whether `[label]` is a link. */
export const isDefined = (text: string, label: string): boolean =>
  definedLabels(text).has(normalLabel(label))
