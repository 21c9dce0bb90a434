'use client'
import { fit } from '@mdinput/core'
import type { ViewProps } from '@mdinput/ui'
import type { ReactElement } from 'react'
import { View as List } from './list-view'
import type { SuggestionOptions } from './types'

/** The list of a Markdown field, whose items are fitted to their place. */
export const View = (props: ViewProps<SuggestionOptions>): ReactElement => (
  <List {...props} write={fit} />
)
