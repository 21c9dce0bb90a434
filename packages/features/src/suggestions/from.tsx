import type { Lazy } from '@mdinput/dom'
import { Loaded, type Feature, type ViewProps } from '@mdinput/ui'
import type { ComponentType } from 'react'
import type { SuggestionOptions } from './types'

type List = Lazy<{ View: ComponentType<ViewProps<SuggestionOptions>> }>

export const suggestionsFrom = (list: List): Feature<SuggestionOptions> => ({
  options: ['completions'],
  start: () => ({
    view: (props) => props.options.completions && <Loaded part={list} props={props} />,
  }),
})
