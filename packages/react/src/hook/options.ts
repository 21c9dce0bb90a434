import type { FieldPlugin } from '@mdinput/core'
import type { FieldOptions } from '@mdinput/field'
import type { Labels } from '@mdinput/ui'
import type { Ref, TextareaHTMLAttributes } from 'react'
import type { Keymap, MdInputEditor } from './editor'
import { features, type FeatureOptions } from './features'
import type { SendOptions } from './sender'

type NativeProps = Omit<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  'value' | 'defaultValue' | 'children'
>

export type UseMdInputOptions = NativeProps &
  Omit<FieldOptions, 'labels' | keyof NativeProps> &
  SendOptions &
  FeatureOptions<MdInputEditor> & {
    value?: string | null
    defaultValue?: string | null
    onValueChange?: (text: string) => void
    /** Says that `value` comes back late, so that no key is taken back meanwhile. */
    optimistic?: boolean
    ref?: Ref<HTMLTextAreaElement>
    keymap?: Keymap
    /**
     * The plugins of the preview that will show this text. The field then reads exactly their syntax.
     * With none given, it reads formulas, `:::` asides and front matter.
     */
    plugins?: readonly FieldPlugin[]
    labels?: Labels
  }

const OURS = new Set([
  ...`value defaultValue onValueChange ref keymap markers labels tabKey tabSize insertSpaces
    language autoPair continueLists optimistic plugins onSend sendKey`.split(/\s+/),
  ...features.flatMap(({ options = [] }) => options),
])

/** The options that are the textarea's own. */
export const nativePropsOf = (options: UseMdInputOptions): NativeProps =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !OURS.has(name)))
