import { lazy } from '@mdinput/dom'

export const fallback = /* @__PURE__ */ lazy(() => import('./micromark'))
