'use client'
export { Popup, useEditorState, type PopupProps } from '../extensions/public'
export type * from '../types'
export { CodeInput, type CodeInputProps } from './code-input'
