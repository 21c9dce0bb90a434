'use client'
import { Toolbar, type Host, type ToolbarProps } from '@mdinput/ui'
import type { ComponentType } from 'react'

export const View: ComponentType<ToolbarProps & { host: Host }> = Toolbar
