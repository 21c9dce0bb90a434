'use client'
import { ariaChord, describeChord, splitSelection } from '@mdinput/core'
import { useCallback, useRef, useSyncExternalStore, type ReactElement } from 'react'
import { lookUp, perform, type Action, type Command } from '../command'
import type { MdInputEditor } from '../editor'
import { useCommitEffect } from '../field/use-textarea'
import { bindingsOf, chordFor, isApple } from '../keymap'
import { label } from '../field-labels'
import type { Theme } from '../use-field-parts'
import { insideOf } from '../inside'
import { ButtonRow, type Button } from './button-row'
import { defaultToolbar, named, type ToolbarItem } from './commands'
import { useFormats } from './use-formats'

export type ToolbarProps = {
  editor: MdInputEditor
  items?: readonly ToolbarItem[]
  /** Applies to a toolbar on its own. Inside an MdInput, the field's theme does. */
  theme?: Theme
}

const NOT_IN_CODE = ['bold', 'italic', 'underline', 'strikethrough', 'link', 'image', 'footnote']

const never = (): (() => void) => () => undefined

/** Like `useMemo`, for a list of dependencies whose length varies. */
const useKept = <T,>(make: () => T, dependencies: unknown[]): T => {
  const kept = useRef<{ value: T; dependencies: unknown[] }>(undefined)
  const old = kept.current
  if (
    old?.dependencies.length === dependencies.length &&
    dependencies.every((item, at) => item === old.dependencies[at])
  ) {
    return old.value
  }
  return (kept.current = { value: make(), dependencies }).value
}

/** Works out the buttons' states on each key. The buttons render only when one has changed. */
export function Toolbar({
  editor,
  items = defaultToolbar,
  theme = 'system',
}: ToolbarProps): ReactElement {
  const { field, keyboard, options, latest } = insideOf(editor)
  const { keymap, labels } = options
  const uploads = Boolean(options.onUpload)
  const apple = useSyncExternalStore(never, isApple, () => false)

  const buttons = useKept((): (Button | '|')[] => {
    const entries = items
      .filter((item) => item !== 'upload' || uploads)
      .map((item) => (item === '|' ? item : lookUp(item, named)))
    const bindings = bindingsOf(
      keymap,
      entries.filter((entry) => entry !== '|'),
      apple,
    )
    return entries.map((item) => {
      if (item === '|') return item
      const chord = chordFor(item.id, bindings, apple)
      const keys = chord
        ? { hint: describeChord(chord, apple), aria: ariaChord(chord, apple) }
        : undefined
      return { item, keys, label: labels?.[item.id] ?? item.label }
    })
    // By their entries, because an inline object is a new one on every key.
  }, [
    apple,
    uploads,
    ...items,
    ...[keymap, labels].flatMap((each) => Object.entries(each ?? {}).flat()),
  ])

  useCommitEffect(() => {
    keyboard.items = buttons.flatMap((button) => (button === '|' ? [] : button.item))
    return () => void (keyboard.items = [])
  }, [keyboard, buttons])

  const state = splitSelection(editor.state)
  const { active, inCode } = useFormats(editor)
  const stateOf = (item: Command | Action): string => {
    if (!('style' in item)) return item.isDisabled?.(editor) ? '-x' : '- '
    const pressed = item.isActive ? Number(item.isActive(state, active)) : '-'
    return `${pressed}${inCode && NOT_IN_CODE.includes(item.id) ? 'x' : ' '}`
  }
  const press = useCallback((item: Command | Action) => perform(item, latest.editor), [latest])
  const isComposing = useCallback(() => field.composing, [field])

  return (
    <ButtonRow
      {...{ buttons, press, isComposing }}
      theme={field.framed ? undefined : theme}
      states={buttons.map((button) => (button === '|' ? '' : stateOf(button.item))).join()}
      disabled={Boolean(options.disabled || options.readOnly)}
      controls={options.id}
      name={label(labels, 'toolbar')}
      moreName={label(labels, 'more')}
    />
  )
}
