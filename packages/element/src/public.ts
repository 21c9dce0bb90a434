import type { MdEditorProps } from '@mdinput/editor'
import type { MdLiveProps } from '@mdinput/live'
import type { MdPreviewProps } from '@mdinput/preview'
import type { MdInputProps } from '@mdinput/react'
import { EditorElement, InputElement, LiveElement } from './field/elements'
import type { EDITOR_OPTIONS, INPUT_OPTIONS, LIVE_OPTIONS, TEXTAREA_MEMBERS } from './field/options'
import type { PREVIEW_OPTIONS } from './preview/options'
import { PreviewElement } from './preview/preview-element'

type TextareaMembers = Pick<HTMLTextAreaElement, (typeof TEXTAREA_MEMBERS)[number]>

/** `<md-input>`: MdInput's options as properties, with a textarea's focus, selection and validity. */
export type MdInputElement = InputElement &
  TextareaMembers &
  Pick<MdInputProps, keyof typeof INPUT_OPTIONS>
/** `<md-editor>`: MdEditor's options as properties, with a textarea's focus, selection and validity. */
export type MdEditorElement = EditorElement &
  TextareaMembers &
  Pick<MdEditorProps, keyof typeof EDITOR_OPTIONS>
/** `<md-live>`: MdLive's options as properties, with a textarea's focus, selection and validity. */
export type MdLiveElement = LiveElement &
  TextareaMembers &
  Pick<MdLiveProps, keyof typeof LIVE_OPTIONS>
/** `<md-preview>`: MdPreview's options as properties. */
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
