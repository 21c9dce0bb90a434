'use client'
export type { MdEditorLabels } from './labels'
export { MdEditor } from './md-editor'
export type { MdEditorProps } from './props'
