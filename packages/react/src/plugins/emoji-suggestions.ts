import { lazy } from '@mdinput/dom'
import { rank } from '@mdinput/features'
import { insideOf } from '@mdinput/ui'
import type { Completion, CompletionProvider } from '../hook/editor'

/** The options of `emojiSuggestions`. */
export type EmojiSuggestionOptions = {
  /** Writes `:smile:` rather than the character, for a renderer that knows such names. */
  shortcodes?: boolean
}

type Emoji = { emoji: string; names: string[]; tags: string[] }

const table = /* @__PURE__ */ lazy(() => import('gemoji'))

/** Suggests emoji after `:`, by GitHub's names. The table loads on first use. */
export const emojiSuggestions = ({
  shortcodes = false,
}: EmojiSuggestionOptions = {}): CompletionProvider => {
  const search = (all: Emoji[], query: string): Completion[] =>
    rank(all, query, ({ names, tags }) => [...names, ...tags]).map(({ emoji, names }) => {
      const label = names.find((name) => name.startsWith(query)) ?? names[0] ?? emoji
      return { label, icon: emoji, insert: shortcodes ? `:${label}:` : emoji }
    })
  return {
    trigger: ':',
    // Enter after :D or :p is a new line.
    minLength: 2,
    // And after :id, unless the writer goes into the list.
    preselect: ({ query }) => query.length > 2 || /^[+-]1$/.test(query),
    complete({ query, editor }) {
      // And so it is after :-) or in a table's :---.
      if (/^-(?!1$)/.test(query)) return []
      return table.module
        ? search(table.module.gemoji, query)
        : table.load().then(
            ({ gemoji }) => search(gemoji, query),
            (error) => {
              insideOf(editor).host.loadFailed(error)
              return []
            },
          )
    },
  }
}
