// Loaded with the first <md-preview>.
export { MdPreview } from '@mdinput/preview'
