'use client'
import type { Extension } from '@codemirror/state'
import { sameItems } from '@mdinput/text'
import { useRef } from 'react'
import { checkExtensions, flattened } from './app-extensions'

/** The same list for as long as it holds the same extensions, even if it is written inline. */
export function useAppExtensions(given: Extension | undefined): Extension[] {
  const kept = useRef<Extension[]>([])
  const list = flattened(given)
  if (!sameItems(list, kept.current)) {
    checkExtensions(list)
    kept.current = list
  }
  return kept.current
}
