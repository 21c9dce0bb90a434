'use client'
export type { MdLiveLabels } from './labels'
export { MdLive } from './md-live'
export type { MdLiveProps } from './props'
