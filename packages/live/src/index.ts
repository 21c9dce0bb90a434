// What the translations use. Users get public.ts.
export { defaultLiveLabels } from './labels'
export { MdLive } from './md-live'
export type { MdLiveProps } from './props'
