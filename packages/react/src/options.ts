import type { Markers } from '@mdinput/core'
import type { Ref, TextareaHTMLAttributes } from 'react'
import type { DiagnosticProvider } from './diagnostics/types'
import type { Keymap } from './keymap'
import type { Labels } from './labels'
import type { CompletionProvider } from './suggestions/types'
import type { Uploader } from './upload/types'

type NativeProps = Omit<
  TextareaHTMLAttributes<HTMLTextAreaElement>,
  'value' | 'defaultValue' | 'children'
>

export type EditingOptions = {
  value?: string | null
  defaultValue?: string | null
  onValueChange?: (text: string) => void
  ref?: Ref<HTMLTextAreaElement>
  keymap?: Keymap
  markers?: Markers
  labels?: Labels
  tabKey?: 'auto' | 'indent' | 'off'
  tabSize?: number
  insertSpaces?: boolean
  autoPair?: boolean
  continueLists?: boolean
  smartPaste?: boolean
  completions?: readonly CompletionProvider[]
  diagnostics?: readonly DiagnosticProvider[]
  onUpload?: Uploader
  /** The files that may be uploaded, written as for a file input: `image/*,.pdf`. */
  accept?: string
  /** In bytes. */
  maxFileSize?: number
  /** Hears the number of uploads under way, so that a form can wait for them. */
  onPendingUploadsChange?: (count: number) => void
}

export type UseMdInputOptions = EditingOptions & NativeProps

/** The options that are the textarea's own. */
export const nativePropsOf = ({
  value,
  defaultValue,
  onValueChange,
  ref,
  keymap,
  markers,
  labels,
  tabKey,
  tabSize,
  insertSpaces,
  autoPair,
  continueLists,
  smartPaste,
  completions,
  diagnostics,
  onUpload,
  accept,
  maxFileSize,
  onPendingUploadsChange,
  ...native
}: UseMdInputOptions): NativeProps => native
