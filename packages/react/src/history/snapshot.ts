import type { Selection } from '@mdinput/field'
import { applyChange, invertChange, type Change } from '@mdinput/text'
import type { Step } from './steps'

type SavedStep = { change: Change; before: Selection; after: Selection }

/** Plain JSON. Store it as it is: only `version` and `text` are for an app to read. */
export type EditorSnapshot = {
  /** The format, now 1. Every later release reads it. */
  version: number
  /** The text when it was taken. */
  text: string
}

/** Version 1. Both lists of steps begin with the nearest. */
export type Saved = EditorSnapshot & {
  selection: Selection
  /** A position, and how many pixels below the top of the box it is. */
  scroll: readonly [position: number, y: number]
  undo: SavedStep[]
  redo: SavedStep[]
}

export const VERSION = 1

// For each of the two lists. The text itself is never cut.
const MOST_STEPS = 200
const MOST_CHARACTERS = 50_000

export const bounded = (steps: Step[]): SavedStep[] => {
  let room = MOST_CHARACTERS
  return steps
    .slice(0, MOST_STEPS)
    .map(({ change, before, after }) => ({ change, before, after }))
    .filter((step) => room > 0 && (room -= JSON.stringify(step).length + 1) > 0)
}

/** An app may freeze or change the object that it holds. */
export const copied = <Data>(data: Data): Data => JSON.parse(JSON.stringify(data))

const isText = (text: unknown): boolean => typeof text === 'string' && !text.includes('\r')

const isPair = (pair: readonly number[]): boolean =>
  Array.isArray(pair) && pair.length === 2 && pair.every(Number.isFinite)

const isSelection = (selection: Selection): boolean =>
  Array.isArray(selection) && selection.length > 0 && selection.every(isPair)

/** Whether each step applies to the text that the one before it leaves. */
const applies = (steps: SavedStep[], text: string, turn: (change: Change) => Change): boolean =>
  steps.every(({ change: saved, before, after }) => {
    const change = turn(saved)
    let end = 0
    const fits = change.every(({ from, removed, inserted }) => {
      const isInOrder = Number.isInteger(from) && from >= end
      end = from + removed.length
      return isInOrder && isText(inserted) && text.slice(from, end) === removed
    })
    const isInside = end <= text.length
    text = applyChange(text, change)
    return fits && isInside && isSelection(before) && isSelection(after)
  })

const CHECKS: Record<string, (saved: Saved) => boolean> = {
  version: ({ version }) => version === VERSION,
  text: ({ text }) => isText(text),
  selection: ({ selection }) => isSelection(selection),
  scroll: ({ scroll }) => isPair(scroll),
  undo: ({ undo, text }) => applies(undo, text, invertChange),
  redo: ({ redo, text }) => applies(redo, text, (change) => change),
}

/** Gives a copy of a snapshot, or throws unless all of it is sound. */
export function readSnapshot(snapshot: EditorSnapshot): Saved {
  const refuse = (reason: string): never => {
    throw new TypeError(`mdinput: this snapshot cannot be restored: ${reason}.`)
  }
  if (!snapshot || typeof snapshot !== 'object') refuse('it is not an object from snapshot()')
  if (snapshot.version > VERSION)
    refuse(`its version, ${snapshot.version}, is newer than this release can read`)
  const saved = copied(snapshot) as Saved
  for (const [name, check] of Object.entries(CHECKS)) {
    try {
      if (check(saved)) continue
    } catch {
      // A part of it is missing, which is refused as a wrong one is.
    }
    refuse(`its \`${name}\` is damaged`)
  }
  return saved
}
