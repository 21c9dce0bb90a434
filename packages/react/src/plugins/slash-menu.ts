import { isApple, isTouch } from '@mdinput/dom'
import { rank } from '@mdinput/features'
import { chordFor } from '@mdinput/field'
import { describeChord, lineStart } from '@mdinput/text'
import { insideOf, itemsOf } from '@mdinput/ui'
import type { CompletionProvider, ToolbarItem } from '../hook/editor'
import { commandsOf } from '../hook/preset'
import { builtIns } from '../markdown/preset'
import { commands, defaultToolbar } from '../markdown/toolbar'

/** The options of `slashMenu`. */
export type SlashMenuOptions = {
  /** By default the items of the field's toolbar, or of `defaultToolbar` if it has none, and Footnote. */
  items?: readonly ToolbarItem[]
}

/** These would act on the typing that opened the menu. */
const POINTLESS = ['undo', 'redo']

/** A slash with no more before it than the markers of quotes, items and a heading. */
const LINE_START = /^(?:[\s>#]|(?:[-+*]|\d+[.)]|\[[ x]\])\s)*\/$/i

/** A menu of commands after `/`. */
export const slashMenu = ({ items }: SlashMenuOptions = {}): CompletionProvider => {
  // A name that is not known is refused now, rather than at the writer's first slash.
  if (items) itemsOf(items, { commands: commandsOf(builtIns) }, {})
  return {
    trigger: '/',
    // Within a sentence, a slash is more often a path, so there Enter stays a line break.
    preselect: ({ query, state: { value, selectionEnd } }) =>
      LINE_START.test(value.slice(lineStart(value, selectionEnd), selectionEnd - query.length)),
    complete({ query, editor }) {
      const { host, options, setup } = insideOf(editor)
      const { bindings, items: offered } = host.keyboard
      const apple = isApple()
      const usual = offered.length ? offered : [...defaultToolbar, ...setup.added]
      // The default toolbar has no room for it, and a short toolbar of the app's no use.
      const more = usual.includes(commands.divider) ? [commands.footnote] : []
      const entries = itemsOf(items ?? [...usual, ...more], setup, options)
        .filter(({ id }) => !POINTLESS.includes(id))
        // Two toolbars may have the same one.
        .filter(({ id }, at, all) => all.findIndex((other) => other.id === id) === at)
        .filter((item) => 'style' in item || !item.isDisabled?.(editor))
        .map((item) => ({ item, label: options.labels?.[item.id] ?? item.label }))
      return rank(entries, query, ({ item, label }) => [label, item.id]).map(({ item, label }) => {
        const chord = chordFor(item.id, bindings, apple)
        return {
          label,
          icon: item.icon,
          detail: chord && !isTouch() ? describeChord(chord, apple) : undefined,
          ...('style' in item ? { style: item.style } : { run: item.run }),
        }
      })
    },
  }
}
