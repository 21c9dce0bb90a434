import { lazy } from '@mdinput/dom'
import { Loaded, type Feature } from '@mdinput/ui'
import type { SuggestionOptions } from './types'

export { rank } from './rank'
export type * from './types'

const list = /* @__PURE__ */ lazy(() => import('./list'))

export const suggestions: Feature<SuggestionOptions> = {
  options: ['completions'],
  start: () => ({
    view: (props) => props.options.completions && <Loaded part={list} props={props} />,
  }),
}
