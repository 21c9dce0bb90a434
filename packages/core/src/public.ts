export { firstOf, joinSelection, pipe, splitSelection } from './state'
export type { StyleState, Styler, TextState } from './state'
