export type { SharedText } from '@mdinput/features'
export type { AnyAwareness, Awareness, Changed as AwarenessChange, User } from './presence/peers'
export { sharedText, type SharedTextOptions } from './shared-text'
