import { describeChord } from '@mdinput/core'
import { lookUp } from '../command'
import { insideOf } from '../inside'
import { bindingsOf, chordFor, isApple } from '../keymap'
import { rank } from '../suggestions/rank'
import type { CompletionProvider } from '../suggestions/types'
import { defaultToolbar, named, type ToolbarItem } from '../toolbar/commands'

type Options = {
  /** By default the items of the field's toolbar, or of `defaultToolbar` if it has none. */
  items?: readonly ToolbarItem[]
}

/** These would act on the typing that opened the menu. */
const POINTLESS = ['undo', 'redo']

/** A menu of commands after `/`. */
export const slashMenu = ({ items }: Options = {}): CompletionProvider => {
  const resolve = (list: readonly ToolbarItem[]): ReturnType<typeof lookUp>[] =>
    list.flatMap((item) => (item === '|' ? [] : lookUp(item, named)))
  const given = items && resolve(items)
  return {
    trigger: '/',
    complete({ query, editor }) {
      const { keyboard, options } = insideOf(editor)
      const apple = isApple()
      const bindings = bindingsOf(options.keymap, keyboard.items, apple)
      const entries = (given ?? (keyboard.items.length ? keyboard.items : resolve(defaultToolbar)))
        .filter(({ id }) => !POINTLESS.includes(id) && (id !== 'upload' || options.onUpload))
        .filter((item) => 'style' in item || !item.isDisabled?.(editor))
        .map((item) => ({ item, label: options.labels?.[item.id] ?? item.label }))
      return rank(entries, query, ({ item, label }) => [label, item.id]).map(({ item, label }) => {
        const chord = chordFor(item.id, bindings, apple)
        return {
          label,
          icon: item.icon,
          detail: chord && describeChord(chord, apple),
          ...('style' in item ? { style: item.style } : { run: item.run }),
        }
      })
    },
  }
}
