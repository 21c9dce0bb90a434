'use client'
import { ariaChord, describeChord, splitSelection } from '@mdinput/core'
import { isApple } from '@mdinput/dom'
import { bindingsOf, chordFor, perform, type Editor, type Item } from '@mdinput/field'
import { useCallback, useRef, useSyncExternalStore, type ReactElement } from 'react'
import { insideOf } from '../host/inside'
import { frameLabel } from '../labels/frame-labels'
import type { Theme } from '../popup/theme'
import { useCommitEffect } from '../react/use-commit-effect'
import type { Button } from './button'
import { ButtonRow } from './button-row'
import { defaultToolbar, itemsOf, type ToolbarItem } from './commands'
import { useFormats } from './use-formats'

type Props = { editor: Editor; items?: readonly ToolbarItem[]; theme?: Theme }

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
export function Toolbar({ editor, items = defaultToolbar, theme = 'system' }: Props): ReactElement {
  const { host, options } = insideOf(editor)
  const { field, keyboard } = host
  const { builtIns } = keyboard
  const { keymap, labels } = options
  const given: Record<string, unknown> = options
  const apple = useSyncExternalStore(never, isApple, () => false)

  const buttons = useKept((): (Button | '|')[] => {
    const entries = itemsOf(items, builtIns, given)
    const bindings = bindingsOf(
      keymap,
      entries.filter((entry) => entry !== '|'),
      builtIns,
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
    ...items.map((item) => typeof item === 'string' && !given[builtIns[item]?.needs ?? '']),
    ...items,
    ...[keymap, labels].flatMap((each) => Object.entries(each ?? {}).flat()),
  ])

  useCommitEffect(
    () => keyboard.offer(buttons.flatMap((button) => (button === '|' ? [] : button.item))),
    [keyboard, buttons],
  )

  const state = splitSelection(editor.state)
  const { active, inCode } = useFormats(editor)
  const stateOf = (item: Item): string => {
    if (!('style' in item)) return item.isDisabled?.(editor) ? '-x' : '- '
    const pressed = item.isActive ? Number(item.isActive(state, active)) : '-'
    return `${pressed}${inCode && NOT_IN_CODE.includes(item.id) ? 'x' : ' '}`
  }
  const press = useCallback((item: Item) => perform(item, host.editor), [host])

  return (
    <ButtonRow
      {...{ buttons, press }}
      theme={host.framed ? undefined : theme}
      states={field.memory.lend(() =>
        buttons.map((button) => (button === '|' ? '' : stateOf(button.item))).join(),
      )}
      disabled={Boolean(options.disabled || options.readOnly)}
      controls={options.id}
      name={frameLabel(labels, 'toolbar')}
      moreName={frameLabel(labels, 'more')}
    />
  )
}
