import type { FieldPlugin } from '@mdinput/core'
import type * as features from '@mdinput/features'
import type { FieldOptions } from '@mdinput/field'
import type { Feature, Labels } from '@mdinput/ui'
import type { Ref, TextareaHTMLAttributes } from 'react'
import type { ExtensionList } from '../extensions/extensions'
import type { EditorHandle, Keymap, MdInputEditor } from './editor'
import type { SendOptions } from './sender'

type NativeProps = Omit<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  'value' | 'defaultValue' | 'children'
>

/** The options of the hook: these, and any textarea prop. */
export type UseMdInputOptions = NativeProps &
  Omit<FieldOptions, 'labels' | keyof NativeProps> &
  SendOptions &
  features.SuggestionOptions<MdInputEditor> &
  features.UploadOptions &
  features.PasteOptions &
  features.DiagnosticOptions &
  features.SharedOptions & {
    /**
     * The text, if you control it. A value of your own is one undo step, and the caret stays on its text.
     * `null` empties the field.
     */
    value?: string | null
    /** The first text of an uncontrolled field. */
    defaultValue?: string | null
    /** Called with the new text, once for each change, commands and undo included. */
    onValueChange?: (text: string) => void
    /**
     * Set this if `value` comes back late, as it does when debounced or set in a transition. No key is then
     * taken back meanwhile.
     */
    optimistic?: boolean
    /** Gets the textarea. */
    ref?: Ref<HTMLTextAreaElement>
    /** Gets the field's handle, once. Its members are always current, so you can keep it in state. */
    editorRef?: Ref<EditorHandle>
    /** Binds a chord to a command, its name or a Styler. `null` leaves the chord to the browser. */
    keymap?: Keymap
    /** Extensions, which add commands, keys, marks and pop-ups. */
    extensions?: ExtensionList
    /**
     * The plugins of the preview that will show this text. The field then reads exactly their syntax.
     * With none given, it reads formulas, `:::` asides and front matter.
     */
    plugins?: readonly FieldPlugin[]
    /**
     * Replaces any shown or spoken string by its name, and your commands' labels by their ids. Pass a locale
     * to translate them all.
     */
    labels?: Labels
  }

const OURS = `value defaultValue onValueChange ref editorRef keymap extensions markers labels tabKey
  tabSize insertSpaces language autoPair continueLists optimistic plugins onSend sendKey`.split(
  /\s+/,
)

/** The options that are the textarea's own. */
export const nativePropsOf = (given: UseMdInputOptions, used: readonly Feature[]): NativeProps => {
  const ours = [...OURS, ...used.flatMap(({ options = [] }) => options)]
  return Object.fromEntries(Object.entries(given).filter(([name]) => !ours.includes(name)))
}
