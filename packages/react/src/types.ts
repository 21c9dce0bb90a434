// The types that the signatures of every field mention.
export type { Diagnostic, DiagnosticProvider } from '@mdinput/features'
export type { Severity, SharedText, Upload, Uploader } from '@mdinput/features'
export type { Cursor, EditGroup, EditorUpdate, Origin } from '@mdinput/field'
export type { TextChange, TrackedRange } from '@mdinput/field'
export type { Highlighter } from '@mdinput/highlight'
export type { ActiveFormats, Format, LinkRange, Markers } from '@mdinput/text'
export type { StyleOptions, StyleState, Styler, TextState } from '@mdinput/text'
export type {
  Command,
  LabelName,
  Labels,
  Menu,
  Peer,
  PopupAnchor,
  Theme,
  TrackOptions,
} from '@mdinput/ui'
export type { EditorSnapshot } from './history/snapshot'
export type * from './hook/editor'
export type { ExtensionList } from './extensions/extensions'
