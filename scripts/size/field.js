export { MdInput } from 'mdinput'
