// Loaded with the first <md-live>.
export { MdLive } from '@mdinput/live'
