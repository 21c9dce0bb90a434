import { backspaceInCode, breakCode, moveLines, pairsFor, pipe, pull, push } from '@mdinput/text'
import { shiftLines, styler, typeInCode } from '@mdinput/text'
import type {
  ActiveFormats,
  FindOptions,
  LinkRange,
  Pairs,
  Range,
  Styler,
  TextState,
} from '@mdinput/text'
import type { FieldOptions } from './options'

/** What the text at the caret is. */
export type CaretContext = {
  /** 1 to 6, or 0 outside a heading. */
  headingLevel: number
  /** Null outside a fence, and empty in one that names no language. A code field gives its own. */
  fenceLanguage: string | null
  /** In code, a formula or front matter, where inline formats do not apply. */
  inCode: boolean
}

/** How to edit a text whose markers the writer does not see. */
export type FormattedEditing = {
  /** Replaces the selected letters. It declines where replacing their source does the same. */
  replace(text: string): Styler
  find(text: string, query: string, options: FindOptions): Range[]
  replaceMatches(matches: readonly Range[], replacement: string): Styler
}

type Key = 'enter' | 'softBreak' | 'indent' | 'outdent' | 'moveLineUp' | 'moveLineDown'

/** All that a field knows of the language of its text. It is given one: for code, or for Markdown. */
export type Mode = Pairs &
  Record<Key | 'backspace' | 'deleteSelection', Styler> & {
    /** Set if the text is code. */
    language?: string
    /** Set while the text is shown formatted. */
    formatted?: FormattedEditing
    /** Types a character that closes something, such as a bracket. `isPaired` is the `autoPair` option. */
    type(char: string, isPaired?: boolean): Styler
    /** Whether the caret is in a block that needs line breaks, so that Enter does not send. */
    needsEnter?(state: TextState): boolean
    formatsAt(state: TextState): ActiveFormats
    contextAt(state: TextState): CaretContext
    asideKindAt(text: string, at: number): string | null
    linkAt(state: TextState): LinkRange | null
    /** Words for a screen reader on what a command, or `enter`, has done, if its name is not enough. */
    describe?(
      id: string,
      before: TextState,
      after: TextState,
      labels: FieldOptions['labels'],
    ): string | undefined
  }

export const codeMode = (language: string): Mode => ({
  ...pairsFor(),
  language,
  enter: styler(breakCode),
  softBreak: styler(breakCode),
  indent: shiftLines(push),
  outdent: shiftLines(pull),
  moveLineUp: styler(moveLines(-1)),
  moveLineDown: styler(moveLines(1)),
  type: typeInCode,
  backspace: backspaceInCode,
  deleteSelection: pipe(),
  formatsAt: () => new Set<never>() as ActiveFormats,
  contextAt: () => ({ headingLevel: 0, fenceLanguage: language, inCode: true }),
  asideKindAt: () => null,
  linkAt: () => null,
})
