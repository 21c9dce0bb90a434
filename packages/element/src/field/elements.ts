import { lazy } from '@mdinput/dom'
import type { MdEditorProps } from '@mdinput/editor'
import type { MdLiveProps } from '@mdinput/live'
import { MdInput, type MdInputProps } from '@mdinput/react'
import type { ComponentType } from 'react'
import { FieldElement } from './field-element'
import { EDITOR_OPTIONS, INPUT_OPTIONS, LIVE_OPTIONS } from './options'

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

const live = lazy(() => import('./live-component'))

/** `<md-live>` */
export class LiveElement extends FieldElement<MdLiveProps> {
  /** @internal */
  static override kinds = LIVE_OPTIONS

  protected component(): ComponentType<MdLiveProps> | undefined {
    return this.loaded(live)?.MdLive
  }
}
