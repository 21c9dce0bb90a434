'use client'
import type { Editor } from '@mdinput/field'
import { sameItems } from '@mdinput/text'
import { useRef, useSyncExternalStore } from 'react'
import { insideOf } from './inside'

export const never = (): (() => void) => () => undefined

const entriesOf = (value: unknown): unknown[] | undefined =>
  value instanceof Set || Array.isArray(value)
    ? [...value]
    : value?.constructor === Object
      ? Object.entries(value).flat()
      : undefined

/** A selector often makes a new object, array or set of the same things. */
const isSame = (a: unknown, b: unknown): boolean => {
  if (Object.is(a, b)) return true
  const entries = entriesOf(a)
  return entries !== undefined && sameItems(entries, entriesOf(b))
}

export function useEditorState<Own extends Editor, Value>(
  editor: Own | null | undefined,
  select: (editor: Own) => Value,
): Value | undefined {
  const host = editor ? insideOf(editor).host : undefined
  const last = useRef<{ value: Value }>(undefined)
  // Once for each render and version, or a selector that makes a new value would never settle.
  let selected: { version: number; value: Value } | undefined
  const read = (): Value | undefined => {
    if (!host) return undefined
    if (selected?.version !== host.version) {
      const value = select(host.editor as unknown as Own)
      if (!last.current || !isSame(last.current.value, value)) last.current = { value }
      selected = { version: host.version, value: last.current.value }
    }
    return selected.value
  }
  return useSyncExternalStore(host?.watch ?? never, read, read)
}
