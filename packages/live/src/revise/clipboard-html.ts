export { renderForClipboard } from '@mdinput/preview'
