'use client'

import { createContext } from 'react'
import { defaultPreviewLabels } from '../labels'

export const LabelsContext = createContext(defaultPreviewLabels)

export const ThemeContext = createContext<'page' | 'light' | 'dark' | 'system'>('page')

/** False on the server and during hydration, when a button could do nothing. */
export const LiveContext = createContext(false)

export const InheritedContext = createContext(false)

/** The key of the top-level block. With a task's index, it finds an offset that edits may shift. */
export const BlockContext = createContext(0)

export const TaskContext = createContext<
  ((block: number, index: number, checked: boolean) => void) | undefined
>(undefined)
