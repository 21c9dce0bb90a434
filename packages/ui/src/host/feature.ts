import type { Action, Editor, Field, FieldOptions, Keyboard, Keymap, Surface } from '@mdinput/field'
import type { ClipboardEvent, DragEvent, ReactNode } from 'react'

/** A surface as the things around it see it: with a place in a page. */
export interface PageSurface extends Surface {
  /** What has the focus and scrolls, while there is such a thing. */
  readonly element: HTMLElement | null
  /** Whether it has ever had the focus. */
  readonly entered: boolean
  /** Whether `boxAt` costs more the further down it has to look. */
  readonly locatesSlowly: boolean
}

export type CommonOptions = FieldOptions & { keymap?: Keymap; id?: string }

/** All that a feature is given. `Options` are those that it reads of the app's. */
export type Host<Options = unknown> = {
  readonly field: Field
  readonly surface: PageSurface
  readonly keyboard: Keyboard
  /** True inside MdInput, which brings a theme and an overlay. */
  readonly framed: boolean
  /** These two are those of the last render, for work that outlives its own. */
  readonly options: CommonOptions & Options
  readonly editor: Editor
  /** The text that a server sent, during the first commit, if the writer had changed it by then. */
  readonly served?: string
  /** Renders the field again, after a change in the feature's own state. */
  render(): void
  /** Says that text is on its way, so that sending waits for it. False means that it never came. */
  expect(arrival: Promise<boolean>): void
  /** Tells the writer and the app that a lazy part could not be fetched. */
  loadFailed(cause: unknown): void
}

export type ViewProps<Options = unknown> = {
  host: Host<Options>
  /** These two are those of the render that is under way. */
  options: CommonOptions & Options
  editor: Editor
}

/** A feature in one field. An event goes to each in turn, until one prevents its default. */
export type FeatureState<Options = unknown, Members = unknown> = {
  /** Joins the app's editor object on each render. */
  members?: Members
  /** Also hears a cut. */
  onCopy?(event: ClipboardEvent): void
  onPaste?(event: ClipboardEvent): void
  onDragOver?(event: DragEvent): void
  onDrop?(event: DragEvent): void
  /** What it shows beside the surface. */
  view?(props: ViewProps<Options>): ReactNode
  /** Whether it may have marks to show, so that the field needs its overlay. */
  usesMarks?(options: Options): boolean
  rendered?(): void
  /** The app is going on to another document. */
  reset?(): void
  /** On unmounting, and not on hiding. It may be called twice. */
  destroy?(): void
}

export type Feature<Options = unknown, Members = unknown> = {
  /** The options that are its own, and must not reach the textarea. */
  options?: readonly string[]
  /** Joins the commands that a toolbar or a keymap can name. */
  action?: Action<Editor & Members> & { needs?: string }
  start(host: Host<Options>): FeatureState<Options, Members>
}
