import type { Action, Control, Editor, Field, FieldOptions } from '@mdinput/field'
import type { Keyboard, Keymap, RangeOptions, Setup, Surface } from '@mdinput/field'
import type { Tracked, TrackedRange } from '@mdinput/field'
import type { Styler } from '@mdinput/text'
import type { ReactNode } from 'react'

/** A range with a widget, and the element that the widget is rendered in. */
export type Widget = { range: Tracked; element: HTMLElement }

export type Point = Pick<MouseEvent, 'clientX' | 'clientY'>

/** A surface as the things around it see it: with a place in a page. */
export interface PageSurface extends Surface {
  /** What has the focus, while there is such a thing. */
  readonly element: HTMLElement | null
  /** What scrolls: that element, or a box around it. */
  readonly scroller: HTMLElement | null
  /** Whether `boxAt` costs more the further down it has to look. */
  readonly locatesSlowly: boolean
  /** The position at some pixels below the top of the box. */
  positionAt(y: number): number
  /** The position under the pointer, if the surface can tell. */
  positionAtPoint?(point: Point): number
  /** Scrolls the box, and nothing around it, until a position is that many pixels below its top. */
  scrollTo(position: number, y: number): void
  /** There if it can make room for widgets within its lines. */
  showWidgets?(widgets: readonly Widget[]): void
}

/** How a tracked range is drawn, and how it grows. */
export type TrackOptions<Data = unknown> = RangeOptions<Data, ReactNode | Node>

/** The part of the app's editor object that every field in a page has. */
export type PageEditor = Editor & {
  /**
   * Calls `handler` for each key, after an open list of suggestions and `onKeyDown`, and before the keymap.
   * Return true to keep the key. It gets Escape ahead of a dialog, and no keys during a composition. Returns
   * the function that removes it.
   */
  onKey: (handler: (event: KeyboardEvent) => boolean | void) => () => void
  /** Keeps a range on its text, until it is released. */
  track: <Data = undefined>(
    from: number,
    to: number,
    options?: TrackOptions<Data>,
  ) => TrackedRange<Data>
  /**
   * Where a position or a range is drawn, in the viewport. A range of several rows is as wide as the text,
   * and a hidden field gives an empty rectangle.
   */
  rectAt: (from: number, to?: number) => DOMRect
  /** Applies a Styler as if a range were selected, and leaves the focus, the selection and the view. */
  runAt: (from: number, to: number, styler: Styler) => boolean
}

/** Another writer in a shared text. A peer chooses their own name, so it proves nothing. */
export type Peer = {
  /** Their Yjs client id. */
  id: number
  /** The name that they gave. */
  name: string
  /** Their CSS colour. */
  color: string
  /** Where their selection began. */
  anchor: number
  /** Where their caret is. */
  head: number
}

export type CommonOptions = FieldOptions & { keymap?: Keymap; id?: string }

/** What our own features are given beyond the editor. `Options` are those that one reads of the app's. */
export type Host<Options = unknown> = {
  /** The handle. */
  readonly editor: PageEditor
  readonly field: Field
  /** The one that the writer sees now. */
  readonly surface: PageSurface
  readonly control: Control & {
    readonly element: HTMLTextAreaElement | null
    /** Whether the field has ever had the focus. */
    readonly entered: boolean
  }
  readonly keyboard: Keyboard
  readonly keyHandlers: {
    add(handler: (event: KeyboardEvent) => boolean, isList: true): () => void
  }
  /** True inside MdInput, which brings a theme and an overlay. */
  readonly framed: boolean
  /** Those of the last render, for work that outlives its own. */
  readonly options: CommonOptions & Options
  readonly setup: Setup
  /** Whether the text is a parent's or a shared one. */
  readonly isControlled: boolean
  /** The text that a server sent, during the first commit, if the writer had changed it by then. */
  readonly served?: string
  /** Goes up whenever a member of the editor may have changed. */
  readonly version: number
  readonly renders: number
  /** These two are members of the editor. Whoever sets one calls `changed`. */
  isSuggesting: boolean
  peers: readonly Peer[]
  /** Tells those who watch the editor of a new version, and does not render the field. */
  changed(): void
  /** Hears of each new version, and of each render. Returns the function that ends that. */
  watch(listener: () => void): () => void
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
  editor: PageEditor
}

/** A feature in one field. The clipboard or a drag goes to each in turn, until one returns true. */
export type FeatureState<Options = unknown, Members = unknown> = {
  /** Joins the app's editor object. */
  members?: Members
  /** Also hears a cut. */
  onCopy?(data: DataTransfer | null): void
  onPaste?(data: DataTransfer): boolean
  onDragOver?(data: DataTransfer): boolean
  /** `at` is where the pointer is in the text, if the surface can tell. */
  onDrop?(data: DataTransfer, at?: number, point?: Point): boolean
  /** Whether something that was meant for the text has failed to arrive, which stops a send. */
  hasFailed?(): boolean
  /** What it shows beside the surface. */
  view?(props: ViewProps<Options>): ReactNode
  /** Whether it finds many positions in the text, which the overlay can do cheaply. */
  needsOverlay?(options: Options): boolean
  rendered?(): void
  /** The app is going on to another document. */
  reset?(): void
  /** On unmounting, and not on hiding. It may be called twice. */
  destroy?(): void
}

/** An extension of our own. Unlike an app's, it has props, and adds members to the editor. */
export type Feature<Options = unknown, Members = unknown> = {
  /** The options that are its own, and must not reach the textarea. */
  options?: readonly string[]
  commands?: readonly (Action<Editor & Members> & { needs?: string })[]
  start(host: Host<Options>): FeatureState<Options, Members>
}
