import { lazy } from '@mdinput/dom'

export const lazyWidgets = /* @__PURE__ */ lazy(() => import('./widgets'))
