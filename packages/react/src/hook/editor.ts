import type * as features from '@mdinput/features'
import type * as field from '@mdinput/field'
import type * as ui from '@mdinput/ui'
import type { ComponentPropsWithRef, CSSProperties, ReactNode, Ref } from 'react'
import type { FeatureAction, FeatureMembers } from './features'

/** With a `ref` and a `style` that also fit the textareas of design systems. */
type TextareaProps = Omit<ComponentPropsWithRef<'textarea'>, 'ref' | 'style'> & {
  // eslint-disable-next-line @typescript-eslint/no-explicit-any
  ref?: Ref<any>
  style?: CSSProperties & { height?: number }
}

export type MdInputEditor = field.Editor &
  FeatureMembers & {
    /** Spread these on a `<textarea>`. */
    textareaProps: TextareaProps
    /** Render this after the textarea: it holds the field's messages and pop-ups. */
    accessories: ReactNode
    focus: () => void
    /** Does what the send key does: calls `onSend`, once pending uploads have landed. */
    send: () => void
    /** Forgets the history. The next `value` from outside starts a new one. */
    resetHistory: () => void
  }

// The floors below know only a part of the editor object. The app's callbacks get all of it.

/** A button or shortcut that does something other than style the text. */
export type Action = ui.Action<MdInputEditor>

type CommandName =
  keyof typeof field.plainCommands | keyof typeof field.plainActions | FeatureAction

/** Chords and what they do. `null` leaves a chord to the browser. */
export type Keymap = field.Keymap<CommandName | ui.Command | Action>

type PlainItem = ui.Command | Action | CommandName

/** A command, the name of a built-in one, a menu of those, or `'|'` between two groups. */
export type ToolbarItem = PlainItem | ui.Menu<PlainItem> | '|'

export type Completion = features.Completion<MdInputEditor>

export type CompletionProvider<Item extends Completion = Completion> = features.CompletionProvider<
  MdInputEditor,
  Item
>
