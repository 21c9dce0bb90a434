export { CodeInput } from 'mdinput/code'
