import { definedLabels, normalLabel } from '@mdinput/core'

/** A definition, with its address and title, which may start on the next line. */
const DEFINITION = /^[ \t>]*\[([^[\]\n]+)\]:[ \t]*(?:\n[ \t>]*)?(.*)/gm

/** By the set of labels, which stays the same object until a definition is edited. */
const known = new WeakMap<object, Map<string, string>>()

/** What follows the colon in a label's definition. */
export const targetOf = (text: string, label: string): string | undefined => {
  const labels = definedLabels(text)
  if (!known.has(labels)) {
    const all = Array.from(text.matchAll(DEFINITION), (found) => [
      normalLabel(found[1]!),
      found[2]!,
    ])
    // The first of two counts.
    known.set(labels, new Map(all.reverse() as [string, string][]))
  }
  return known.get(labels)!.get(normalLabel(label))
}

/** A piece of `text` with the definitions that it needs, so that it can be rendered alone. */
export const withDefinitions = (piece: string, text: string): string =>
  Array.from(piece.matchAll(/\[([^[\]]+)\](?!\()/g)).reduce((whole, [, label]) => {
    const target = targetOf(text, label!)
    return target ? `${whole}\n\n[${label}]: ${target}` : whole
  }, piece)
