import { blockTree } from '@mdinput/core'
import { rank } from '@mdinput/features'
import { languageNames } from '@mdinput/highlight'
import type { TextState } from '@mdinput/text'
import type { CompletionProvider } from '../hook/editor'

/** The options of `languageSuggestions`. */
export type LanguageSuggestionOptions = {
  /** The names to offer. By default, those that the field can colour. */
  languages?: readonly string[]
}

/** Grammars that only exist for others to build on. */
const INTERNAL = /^(clike|javadoclike)$|-(templating|extras)$/

const onOpeningLine = ({ value, selectionEnd: caret }: TextState): boolean => {
  const fence = blockTree(value, caret).resolve(caret, -1).parent
  return fence?.name === 'FencedCode' && value.lastIndexOf('\n', caret - 1) < fence.from
}

/** Suggests a language after the marks that open a fence. */
export const languageSuggestions = ({
  languages,
}: LanguageSuggestionOptions = {}): CompletionProvider => ({
  trigger: /(?<=(?:```|~~~) ?)[\w+#.-]*/,
  inCode: true,
  complete({ query, state }) {
    if (!onOpeningLine(state)) return []
    const names = languages ?? languageNames().filter((name) => !INTERNAL.test(name))
    return rank(names, query, (name) => [name]).map((label) => ({ label }))
  },
})
