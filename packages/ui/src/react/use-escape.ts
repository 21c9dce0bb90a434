'use client'
import { onEscape, type Layer } from '@mdinput/dom'
import { useCommitEffect } from './use-commit-effect'

/** Makes something a layer that Escape closes, for as long as it has an element. */
export const useEscape = (
  element: Element | null | false | undefined,
  depth: Layer['depth'],
  close: Layer['close'],
  anywhere?: boolean,
): void =>
  useCommitEffect(() => (element ? onEscape(element, { depth, close, anywhere }) : undefined))
