import type { SyntaxNode } from '@lezer/common'
import { lineEnd, lineStart, diff, currentMemory } from '@mdinput/text'
import { normalLabel } from '../parser/link-parts'
import { blockTree } from './tree'

/** For each label, where something stands that looks like its definition. */
type Candidates = Map<string, number[]>

type Known = { text: string; candidates?: Candidates; found: Map<string, SyntaxNode | undefined> }

const nothingKnown = (): Known => ({ text: '', found: new Map() })

const LONGEST_LABEL = 1001

const touchesDefinition = (text: string, from: number, length: number): boolean =>
  text.slice(lineStart(text, from), lineEnd(text, lineEnd(text, from + length) + 1)).includes(']:')

/** A label as it is written, without the marks of the quotes that it runs through. */
export const keyOfLabel = (label: string): string => normalLabel(label.replace(/\n[ \t>]*/g, ' '))

function findCandidates(text: string): Candidates {
  const candidates: Candidates = new Map()
  for (let end = 0; (end = text.indexOf(']:', end + 1)) > 0;) {
    let start = end - 1
    const isStart = (): boolean => /[[\]]/.test(text[start]!) && text[start - 1] !== '\\'
    while (start > 0 && end - start < LONGEST_LABEL && !isStart()) start--
    if (text[start] !== '[') continue
    const key = keyOfLabel(text.slice(start + 1, end))
    const places = candidates.get(key) ?? candidates.set(key, []).get(key)!
    places.push(start)
  }
  return candidates
}

function knownFor(text: string): Known {
  const known = currentMemory().slot(nothingKnown)
  if (known.text !== text) {
    const { from, removed, inserted } = diff(known.text, text)
    if (
      touchesDefinition(known.text, from, removed.length) ||
      touchesDefinition(text, from, inserted.length)
    )
      known.candidates = undefined
    const growth = inserted.length - removed.length
    for (const places of known.candidates?.values() ?? [])
      for (let index = 0; index < places.length; index++)
        if (places[index]! >= from) places[index]! += growth
    known.found.clear()
  }
  known.text = text
  known.candidates ??= findCandidates(text)
  return known
}

/**
 * The first definition of a label: a `LinkReference`, or the `Footnote` for a label that begins
 * with `^`. Those tend to stand at the very end, so the text is parsed only as far as one is seen.
 */
export function definitionOf(text: string, label: string): SyntaxNode | undefined {
  const { candidates, found } = knownFor(text)
  const key = keyOfLabel(label)
  if (found.has(key)) return found.get(key)
  const places = candidates!.get(key)
  if (!places) return
  let definition: SyntaxNode | undefined
  for (const at of places) {
    // Asking for twice as much each time keeps the parses few.
    const node = blockTree(text, 2 ** Math.ceil(Math.log2(at + 2))).resolve(at, 1)
    if (node.from !== at || !/^(LinkLabel|FootnoteMark)$/.test(node.name)) continue
    definition = node.parent!
    break
  }
  found.set(key, definition)
  return definition
}

/** Which of the labels in `source` are defined in `text`. Tokens can be kept while this is the same. */
export const definedIn = (source: string, text: string): string =>
  source.includes(']') && text.includes(']:')
    ? Array.from(
        source.matchAll(/\[((?:[^\\[\]]|\\[^])+)\]/g),
        ([, label]) => +!!definitionOf(text, label!),
      ).join('')
    : ''
