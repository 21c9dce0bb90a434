import { lazy } from '@mdinput/dom'
import { Loaded, type Feature } from '@mdinput/ui'
import type { DiagnosticMembers, DiagnosticOptions, Given } from './types'

export { lint, RULES, type Problem, type Rule } from './lint'
export type * from './types'

const messages = /* @__PURE__ */ lazy(() => import('./diagnostics'))

export const diagnostics: Feature<DiagnosticOptions, DiagnosticMembers> = {
  options: ['diagnostics', 'diagnosticsDelay'],
  start(host) {
    const given: Given = {}
    const inUse = (options: DiagnosticOptions): boolean =>
      Boolean(options.diagnostics || given.last)
    return {
      members: {
        setDiagnostics(list) {
          if (!Array.isArray(list)) throw new TypeError('mdinput: setDiagnostics() takes an array.')
          // Only the first call renders the field, so that an effect can call this on every render.
          if (!given.last) host.render()
          given.last = { list, text: host.field.state.value }
          given.onChange?.()
        },
      },
      needsOverlay: inUse,
      view: (props) =>
        inUse(props.options) && <Loaded part={messages} props={{ ...props, given }} />,
    }
  },
}
