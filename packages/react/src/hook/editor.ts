import type * as features from '@mdinput/features'
import type * as field from '@mdinput/field'
import type * as ui from '@mdinput/ui'
import type { ComponentPropsWithRef, ComponentType, CSSProperties, ReactNode, Ref } from 'react'
import type { EditorSnapshot } from '../history/snapshot'

/** The props for your textarea. Their `ref` and `style` also fit the textareas of design systems. */
export type TextareaProps = Omit<ComponentPropsWithRef<'textarea'>, 'ref' | 'style'> & {
  /** It has to reach the textarea, or an element around it. */
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  ref?: Ref<any>
  /** The `style` that the hook was given. */
  style?: CSSProperties & { height?: number }
}

/** The editor as of one render. */
export type MdInputEditor = ui.PageEditor &
  features.FindMembers &
  features.UploadMembers &
  features.DiagnosticMembers & {
    /** Spread these on a `<textarea>`. */
    textareaProps: TextareaProps
    /** Render this after the textarea: it holds the field's messages and pop-ups. */
    accessories: ReactNode
    /** Focuses the text. */
    focus: () => void
    /** Does what the send key does: calls `onSend`, once pending uploads have landed. */
    send: () => void
    /**
     * Forgets the undo history, and cancels pending uploads. The next `value` from outside starts a new
     * history.
     */
    resetHistory: () => void
    /**
     * The text, selection, undo history and scroll position, as JSON. Undo and redo each keep their nearest
     * 200 steps, within 50,000 characters.
     */
    snapshot: () => EditorSnapshot
    /**
     * Goes back to a snapshot. Restoring another text cancels pending uploads and releases all tracked ranges.
     * In a shared text, only the selection and scroll are restored. A damaged or newer snapshot throws, and
     * changes nothing.
     */
    restore: (snapshot: EditorSnapshot) => void
    /** Hears each send, and each submit of the field's form. Returns the function that ends that. */
    onSend: (listener: (text: string) => void) => () => void
    /** Shows a message under the text until the next edit, and has a screen reader say it. */
    announce: (message: string) => void
    /** Has a screen reader say something that others can see for themselves. */
    speak: (text: string) => void
    /** What the writer types in: the textarea, or MdLive's formatted view. Null until it is in the page. */
    readonly element: HTMLElement | null
    /** The app's `labels`, for an extension's own strings. */
    readonly labels: ui.Labels
    /** Whether the text takes no edits now, as when it is disabled or a send is waiting. */
    readonly isReadOnly: boolean
    /** Whether an input method is composing a word. It is for handlers to read, and causes no render. */
    readonly isComposing: boolean
    /** Whether a list of suggestions is open. */
    readonly isSuggesting: boolean
    /** The other writers in a shared text, with their selections. */
    readonly peers: readonly ui.Peer[]
  }

/** One object for the life of a field. Its members are always current. */
export type EditorHandle = MdInputEditor

// The floors below know only a part of the editor object. The app's callbacks get all of it.

/** A button or shortcut that does something other than style the text. */
export type Action = ui.Action<MdInputEditor>

/** The id of a built-in command, or of an extension's. */
export type CommandName =
  | Exclude<keyof typeof ui.markdownLabels, `task${'Checked' | 'Unchecked'}` | `list${string}`>
  | ('undo' | 'redo' | 'find' | 'upload')
  | (string & {})

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap = field.Keymap<CommandName | ui.Command | Action>

/** A toolbar button that opens a list of commands. */
export type ToolbarMenu = ui.Menu<ui.Command | Action | CommandName>

/** A command, the name of one, a menu of those, or `'|'` between two groups. */
export type ToolbarItem = ui.Command | Action | CommandName | ToolbarMenu | '|'

/** Adds commands, keys, marks and pop-ups to any field. */
export type Extension = {
  /** Identifies it, so a new object on each render is the same extension. Two with one name are an error. */
  name: string
  /**
   * Commands and actions. They get their shortcuts and a button in the default toolbar, and `toolbar` and
   * `keymap` can name them by id.
   */
  commands?: readonly (ui.Command | Action)[]
  /** More shortcuts. They win over the built-in ones, and the app's `keymap` wins over them. */
  keymap?: Keymap
  /** Runs once for each field, and returns its clean-up. */
  start?(editor: EditorHandle): void | (() => void)
  /**
   * A component that is rendered beside the text, once `start` has run. It does not render on each key: use
   * `useEditorState`.
   */
  View?: ComponentType<{
    /** The field's handle. */
    editor: EditorHandle
  }>
  /**
   * Like `View`, but it is called on each render of the field, on the latest object. Use it to pass on the
   * app's current props.
   */
  render?(editor: EditorHandle): ReactNode
  /** Runs once for each field, after `start`, and gives CodeMirror extensions for MdLive's formatted view. */
  codemirror?(editor: EditorHandle): object
}

/** One item in the list of suggestions. */
export type Completion = features.Completion<MdInputEditor>

/** What a provider's `complete` gets. */
export type CompletionRequest = features.CompletionRequest<MdInputEditor>

/** Says what opens the list of suggestions, and gives its items. */
export type CompletionProvider<Item extends Completion = Completion> = features.CompletionProvider<
  MdInputEditor,
  Item
>
