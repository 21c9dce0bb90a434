'use client'
import { isApple } from '@mdinput/dom'
import { bindingsOf, chordFor, type Editor, type Item } from '@mdinput/field'
import { ariaChord, describeChord, sameItems, splitSelection } from '@mdinput/text'
import { useContext, useRef, useSyncExternalStore, type ReactElement } from 'react'
import { insideOf } from '../host/inside'
import { never } from '../host/use-editor-state'
import { frameLabel } from '../labels/frame-labels'
import type { Theme } from '../popup/theme'
import { InFrame } from '../react/in-frame'
import { useCommitEffect } from '../react/use-commit-effect'
import type { Button } from './button'
import { ButtonRow } from './button-row'
import { isMenu, itemsOf, type ToolbarItem } from './commands'
import { useFormats } from './use-formats'

export type ToolbarProps = {
  editor: Editor
  items: readonly ToolbarItem[]
  /** Whether the app has left the choice to us. The commands of its extensions then follow. */
  isDefault?: boolean
  theme?: Theme
}

const NOT_IN_CODE = ['bold', 'italic', 'underline', 'strikethrough', 'link', 'image', 'footnote']

const named = (items: readonly ToolbarItem[], id: string): boolean =>
  items.some((item) => ((item as Item).id ?? item) === id)

/** Like `useMemo`, for a list of dependencies whose length varies. */
const useKept = <T,>(make: () => T, dependencies: unknown[]): T => {
  const kept = useRef<{ value: T; dependencies: unknown[] }>(undefined)
  const old = kept.current
  if (old && sameItems(dependencies, old.dependencies)) return old.value
  return (kept.current = { value: make(), dependencies }).value
}

/** Works out the buttons' states on each key. The buttons render only when one has changed. */
export function Toolbar(props: ToolbarProps): ReactElement {
  const { editor, theme = 'page' } = props
  const { host, options, setup } = insideOf(editor)
  const { field, keyboard } = host
  const added = props.isDefault ? setup.added.filter(({ id }) => !named(props.items, id)) : []
  const items = [...props.items, ...(added[0] && props.items[0] ? ['|'] : []), ...added]
  // The hook's object is new on each render, but a handle has to be followed.
  const isHandle = editor === host.editor
  const read = (): number => (isHandle ? host.version + host.renders : 0)
  useSyncExternalStore(isHandle ? host.watch : never, read, read)
  const framed = useContext(InFrame)
  const { labels } = options
  const given: Record<string, unknown> = options
  const apple = useSyncExternalStore(never, isApple, () => false)

  const [buttons, offered] = useKept((): [(Button | '|')[], Item[]] => {
    const offered = itemsOf(items, setup, given)
    const bindings = bindingsOf(setup, offered, apple)
    const buttonOf = (item: Button['item']): Button => {
      const chord = chordFor(item.id, bindings, apple)
      return {
        item,
        label: labels?.[item.id] ?? item.label,
        keys: chord
          ? { hint: describeChord(chord, apple), aria: ariaChord(chord, apple) }
          : undefined,
        buttons: isMenu(item) ? itemsOf(item.items, setup, given).map(buttonOf) : undefined,
      }
    }
    const buttons = items.flatMap((item): (Button | '|')[] =>
      item === '|' ? [item] : (isMenu(item) ? [item] : itemsOf([item], setup, given)).map(buttonOf),
    )
    return [buttons, offered]
    // By their entries, because an inline object is a new one on every key.
  }, [
    apple,
    setup.shortcuts.length,
    ...Object.values(setup.commands).map((item) => (item.needs ? !given[item.needs] : item)),
    ...items,
    ...[...setup.keymap, ...Object.entries(labels ?? {})].flat(),
  ])

  useCommitEffect(() => keyboard.offer(offered), [keyboard, offered])

  // Until the field has had the focus, the writer has no caret for a button to speak of.
  const { entered } = host.control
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
      theme={framed ? undefined : theme}
      states={field.memory.withParseCache(() => offered.map(stateOf).join())}
      disabled={Boolean(options.disabled || options.readOnly)}
      controls={options.id}
      name={frameLabel(labels, 'toolbar')}
      moreName={frameLabel(labels, 'more')}
    />
  )
}
