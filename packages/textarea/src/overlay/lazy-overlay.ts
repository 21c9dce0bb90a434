import { lazy } from '@mdinput/dom'

/** With Prism it is a quarter of the field, which works without it: the textarea draws meanwhile. */
export const lazyOverlay = /* @__PURE__ */ lazy(() => import('./overlay'))
