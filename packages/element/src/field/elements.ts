import { lazy } from '@mdinput/dom'
import type { MdEditorProps } from '@mdinput/editor'
import { MdInput, type MdInputProps } from '@mdinput/react'
import type { ComponentType } from 'react'
import { FieldElement } from './field-element'
import { EDITOR_OPTIONS, INPUT_OPTIONS } from './options'

/** `<md-input>` */
export class InputElement extends FieldElement<MdInputProps> {
  /** @internal */
  static override kinds = INPUT_OPTIONS

  protected component(): ComponentType<MdInputProps> {
    return MdInput
  }
}

const editor = lazy(() => import('./editor-component'))

/** `<md-editor>` */
export class EditorElement extends FieldElement<MdEditorProps> {
  /** @internal */
  static override kinds = EDITOR_OPTIONS

  protected component(): ComponentType<MdEditorProps> | undefined {
    return this.loaded(editor)?.MdEditor
  }
}
