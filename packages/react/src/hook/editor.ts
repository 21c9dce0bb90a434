import type * as features from '@mdinput/features'
import type * as field from '@mdinput/field'
import type * as ui from '@mdinput/ui'
import type { ComponentPropsWithRef, ReactNode } from 'react'
import type { FeatureAction, FeatureMembers } from './features'

export type MdInputEditor = field.Editor &
  FeatureMembers & {
    /** Spread these on a `<textarea>`. */
    textareaProps: ComponentPropsWithRef<'textarea'>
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

/** A command, the name of a built-in one, or `'|'` between two groups. */
export type ToolbarItem = ui.Command | Action | CommandName | '|'

export type Completion = features.Completion<MdInputEditor>

export type CompletionProvider<Item extends Completion = Completion> = features.CompletionProvider<
  MdInputEditor,
  Item
>
