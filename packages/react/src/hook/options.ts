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

export type UseMdInputOptions = NativeProps &
  Omit<FieldOptions, 'labels' | keyof NativeProps> &
  SendOptions &
  features.SuggestionOptions<MdInputEditor> &
  features.UploadOptions &
  features.PasteOptions &
  features.DiagnosticOptions &
  features.SharedOptions & {
    value?: string | null
    defaultValue?: string | null
    onValueChange?: (text: string) => void
    /** Says that `value` comes back late, so that no key is taken back meanwhile. */
    optimistic?: boolean
    ref?: Ref<HTMLTextAreaElement>
    /** Gets the field's handle, once. */
    editorRef?: Ref<EditorHandle>
    keymap?: Keymap
    extensions?: ExtensionList
    /**
     * The plugins of the preview that will show this text. The field then reads exactly their syntax.
     * With none given, it reads formulas, `:::` asides and front matter.
     */
    plugins?: readonly FieldPlugin[]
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
