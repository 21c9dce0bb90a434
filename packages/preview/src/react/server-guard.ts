import { createElement, type ElementType, type FunctionComponent } from 'react'
import { explain } from '../shared/problem'

const isPlainFunction = (component: ElementType): component is FunctionComponent =>
  typeof component === 'function' && !component.prototype?.isReactComponent

/** Error boundaries do not work on a server, where one component's error would fail the page. */
export function serverGuard(label: string): (component: ElementType) => ElementType {
  return (component) => {
    if (typeof document !== 'undefined' || !isPlainFunction(component)) return component
    return function Guarded(props: object) {
      try {
        return component(props)
      } catch (thrown) {
        // Suspense works by throwing, and React has to see that.
        if (!(thrown instanceof Error) || thrown.message.startsWith('Suspense Exception'))
          throw thrown
        return createElement(
          'span',
          { className: 'md-problem', role: 'note' },
          explain(label, thrown),
        )
      }
    }
  }
}
