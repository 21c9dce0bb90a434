'use client'
import { ariaChord, describeChord, splitSelection } from '@mdinput/core'
import { isApple } from '@mdinput/dom'
import { bindingsOf, chordFor, type Editor, type Item } from '@mdinput/field'
import { useRef, useSyncExternalStore, type ReactElement } from 'react'
import { insideOf } from '../host/inside'
import { frameLabel } from '../labels/frame-labels'
import type { Theme } from '../popup/theme'
import { useCommitEffect } from '../react/use-commit-effect'
import type { Button } from './button'
import { ButtonRow } from './button-row'
import { defaultToolbar, isMenu, itemsOf, type ToolbarItem } from './commands'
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
export function Toolbar({ editor, items = defaultToolbar, theme = 'page' }: Props): ReactElement {
  const { host, options } = insideOf(editor)
  const { field, keyboard } = host
  const { builtIns } = keyboard
  const { keymap, labels } = options
  const given: Record<string, unknown> = options
  const apple = useSyncExternalStore(never, isApple, () => false)

  const [buttons, offered] = useKept((): [(Button | '|')[], Item[]] => {
    const offered = itemsOf(items, builtIns, given)
    const bindings = bindingsOf(options, offered, builtIns, apple)
    const buttonOf = (item: Button['item']): Button => {
      const chord = chordFor(item.id, bindings, apple)
      return {
        item,
        label: labels?.[item.id] ?? item.label,
        keys: chord
          ? { hint: describeChord(chord, apple), aria: ariaChord(chord, apple) }
          : undefined,
        buttons: isMenu(item) ? itemsOf(item.items, builtIns, given).map(buttonOf) : undefined,
      }
    }
    const buttons = items.flatMap((item): (Button | '|')[] =>
      item === '|'
        ? [item]
        : (isMenu(item) ? [item] : itemsOf([item], builtIns, given)).map(buttonOf),
    )
    return [buttons, offered]
    // By their entries, because an inline object is a new one on every key.
  }, [
    apple,
    ...Object.values(builtIns).map(({ needs = '' }) => !given[needs]),
    ...items,
    ...[keymap, labels].flatMap((each) => Object.entries(each ?? {}).flat()),
  ])

  useCommitEffect(() => keyboard.offer(offered), [keyboard, offered])

  // Until the field has had the focus, the writer has no caret for a button to speak of.
  const { entered } = host.surface
  const state = splitSelection(editor.state)
  const { active, inCode } = useFormats(editor)
  const stateOf = (item: Item): string => {
    if (!('style' in item)) return item.isDisabled?.(editor) ? '-x' : '- '
    const pressed = item.isActive ? Number(entered && item.isActive(state, active)) : '-'
    return `${pressed}${entered && inCode && NOT_IN_CODE.includes(item.id) ? 'x' : ' '}`
  }

  return (
    <ButtonRow
      {...{ host, buttons }}
      theme={host.framed ? undefined : theme}
      states={field.memory.lend(() => offered.map(stateOf).join())}
      disabled={Boolean(options.disabled || options.readOnly)}
      controls={options.id}
      name={frameLabel(labels, 'toolbar')}
      moreName={frameLabel(labels, 'more')}
    />
  )
}
