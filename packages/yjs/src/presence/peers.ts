import type { Peer } from '@mdinput/ui'
import * as Y from 'yjs'

/** How the other writers see this one. */
export type User = {
  /** Shown beside the caret. */
  name?: string
  /** A CSS colour by its name, in hex, or as `rgb()`, `hsl()` or `oklch()`. */
  color?: string
}

/** What is used of y-protocols' Awareness, so that its types need not be installed. */
export type Awareness = {
  /** This writer's id. */
  readonly clientID: number
  /** Every writer's state, by id. */
  getStates(): Map<number, Record<string, unknown>>
  /** This writer's state. */
  getLocalState(): Record<string, unknown> | null
  /** Publishes one part of this writer's state. */
  setLocalStateField(name: string, value: unknown): void
  /** Adds a listener. */
  on(name: 'change', listener: (changed: Changed) => void): void
  /** Removes a listener. */
  off(name: 'change', listener: (changed: Changed) => void): void
}

/** Some providers, such as Liveblocks', have an awareness of their own, with no `clientID`. */
export type AnyAwareness = Pick<
  Awareness,
  'getLocalState' | 'setLocalStateField' | 'on' | 'off'
> & {
  /** This writer's id. */
  readonly clientID?: number
  /** Every writer's state, by id. */
  getStates(): Map<number, unknown>
}

export const ownIdIn = (awareness: AnyAwareness, ytext: Y.Text): number =>
  awareness.clientID ?? ytext.doc!.clientID

/** The ids of the writers whose states have changed. */
export type Changed = Record<'added' | 'updated' | 'removed', number[]>

const LONGEST_NAME = 40
const MOST_PEERS = 100

const COLOUR = /^(?:#[\da-f]{3,8}|[a-z]{3,20}|(?:rgb|hsl|oklch)a?\([\d\s.,%/deg-]{5,50}\))$/i

const PALETTE = ['#d6336c', '#1c7ed6', '#2f9e44', '#e8590c', '#7048e8', '#0c8599']

export const colourOf = (given: unknown, id: number): string =>
  typeof given === 'string' &&
  COLOUR.test(given) &&
  (globalThis.CSS?.supports?.('color', given) ?? true)
    ? given
    : PALETTE[id % PALETTE.length]!

const indexOf = (given: unknown, ytext: Y.Text): number | undefined => {
  const doc = ytext.doc!
  try {
    const position = Y.createRelativePositionFromJSON(given)
    // Yjs would make a type of any name that it is asked about.
    if (position.tname !== null && !doc.share.has(position.tname)) return undefined
    const found = Y.createAbsolutePositionFromRelativePosition(position, doc)
    const index = found?.type === ytext ? found.index : NaN
    return Number.isInteger(index) && index >= 0 && index <= ytext.length ? index : undefined
  } catch {
    // It is no position, and its sender is not drawn.
    return undefined
  }
}

/** The others in a text, with indexes of the `Y.Text`. Their states are those of y-codemirror.next. Nothing in it is trusted. */
export const peersIn = (awareness: AnyAwareness, ytext: Y.Text): Peer[] =>
  [...awareness.getStates()].slice(0, MOST_PEERS).flatMap(([id, state]) => {
    const { cursor, user } = (state ?? {}) as Record<string, Record<string, unknown> | undefined>
    if (id === ownIdIn(awareness, ytext) || !cursor) return []
    const [anchor, head] = [indexOf(cursor.anchor, ytext), indexOf(cursor.head, ytext)]
    if (anchor === undefined || head === undefined) return []
    const name = typeof user?.name === 'string' ? user.name.slice(0, LONGEST_NAME) : ''
    return { id, anchor, head, name, color: colourOf(user?.color, id) }
  })
