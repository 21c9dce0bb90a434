// What the translations use. Users get public.ts.
export { defaultLiveLabels } from './labels'
