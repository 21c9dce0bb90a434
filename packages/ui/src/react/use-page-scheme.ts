'use client'
import { followPage } from '@mdinput/dom'
import type { RefObject } from 'react'
import type { Theme } from '../popup/theme'
import { useCommitEffect } from './use-commit-effect'

export const usePageScheme = (element: RefObject<HTMLElement | null>, theme?: Theme): void =>
  useCommitEffect(
    () => (theme === 'page' ? followPage(element.current) : undefined),
    [element, theme],
  )
