// The ranges suite adds the ranges.
export { default } from './mdinput.jsx'
