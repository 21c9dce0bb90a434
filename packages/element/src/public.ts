import type { MdEditorProps } from '@mdinput/editor'
import type { MdLiveProps } from '@mdinput/live'
import type { MdPreviewProps } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import { EditorElement, InputElement, LiveElement } from './field/elements'
import type { EDITOR_OPTIONS, INPUT_OPTIONS, LIVE_OPTIONS, TEXTAREA_MEMBERS } from './field/options'
import type { PREVIEW_OPTIONS } from './preview/options'
import { PreviewElement } from './preview/preview-element'

type TextareaMembers = Pick<HTMLTextAreaElement, (typeof TEXTAREA_MEMBERS)[number]>

export type MdInputElement = InputElement &
  TextareaMembers &
  Pick<MdInputProps, keyof typeof INPUT_OPTIONS>
export type MdEditorElement = EditorElement &
  TextareaMembers &
  Pick<MdEditorProps, keyof typeof EDITOR_OPTIONS>
export type MdLiveElement = LiveElement &
  TextareaMembers &
  Pick<MdLiveProps, keyof typeof LIVE_OPTIONS>
export type MdPreviewElement = PreviewElement & Pick<MdPreviewProps, keyof typeof PREVIEW_OPTIONS>

declare global {
  interface HTMLElementTagNameMap {
    'md-input': MdInputElement
    'md-editor': MdEditorElement
    'md-live': MdLiveElement
    'md-preview': MdPreviewElement
  }
}

InputElement.define('md-input')
EditorElement.define('md-editor')
LiveElement.define('md-live')
PreviewElement.define('md-preview')
