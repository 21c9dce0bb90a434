export { findMatches, replaceAll, replaceMatch, type FindOptions } from './find'
export { firstOf, joinSelection, pipe, splitSelection } from './state'
export type { Markers, StyleOptions, StyleState, Styler, TextState } from './state'
export { activeFormats, type Format } from './structure/context'
