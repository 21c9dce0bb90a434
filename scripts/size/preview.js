export { MdPreview } from 'mdinput/preview'
