'use client'

import { createContext } from 'react'
import { defaultPreviewLabels, type PreviewLabels } from '../labels'

/** `page` follows the colours around the component, and `system` the visitor's setting. */
export type Theme = 'page' | 'light' | 'dark' | 'system'

export const PreviewContext = createContext<{
  labels: PreviewLabels
  theme: Theme
  /** False on the server and during hydration, when a button could do nothing. */
  live: boolean
  /** Whether the server's colours and formulas are still standing in for the client's. */
  inherited: boolean
  toggleTask?: (block: number, index: number, checked: boolean) => void
}>({ labels: defaultPreviewLabels, theme: 'page', live: false, inherited: false })

/** The key of the top-level block. With a task's index, it finds an offset that edits may shift. */
export const BlockContext = createContext(0)
