// Loaded with the first <md-editor>.
export { MdEditor } from '@mdinput/editor'
