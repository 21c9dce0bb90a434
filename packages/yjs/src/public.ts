export type { SharedText } from '@mdinput/features'
export type { User } from './presence/peers'
export { sharedText, type SharedTextOptions } from './shared-text'
