'use client'

import { type ReactNode, useRef } from 'react'
import type { WidgetProps } from '../options'
import { useIsDark } from './use-is-dark'

const SCHEME = /\(\s*prefers-color-scheme\s*:\s*(dark|light)\s*\)/g
const [ALWAYS, NEVER] = ['(min-width: 0px)', '(max-width: 0px)']

/** A picture's source, chosen by the preview's theme and not the system's. */
export function ThemedSource({ attributes }: WidgetProps): ReactNode {
  const { node: _node, media, ...own } = attributes
  const element = useRef<HTMLSourceElement>(null)
  const dark = useIsDark(element)
  const decided = String(media).replace(SCHEME, (query, scheme) =>
    dark === undefined ? query : dark === (scheme === 'dark') ? ALWAYS : NEVER,
  )
  return <source {...own} ref={element} media={decided} />
}
