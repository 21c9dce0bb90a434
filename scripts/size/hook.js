export { useMdInput } from 'mdinput'
