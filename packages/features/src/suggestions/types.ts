import type { Editor } from '@mdinput/field'
import type { Styler, TextState } from '@mdinput/text'
import type { ReactNode } from 'react'

export type Completion<Own = Editor> = {
  /** Shown in the list, and read out by screen readers. */
  label: string
  /** Shown after the label, in a quieter colour. */
  detail?: string
  /** Shown before the label. */
  icon?: ReactNode
  /** Takes the place of the trigger and the query. By default: the trigger, the label and, in Markdown, a space. */
  insert?: string
  /**
   * What `insert` replaces instead, in the request's text. It reaches at least to the caret. Use it to take
   * in the `]]` that `autoPair` has added.
   */
  range?: {
    /** Its start. */
    from: number
    /** Its end. */
    to: number
  }
  /** Applied once the trigger and the query are gone, in the same undo step. */
  style?: Styler
  /** Called once the trigger and the query are gone. */
  run?(editor: Own): void
}

export type CompletionRequest<Own = Editor> = {
  /** What has been typed after the trigger. */
  query: string
  /** The text that opened the list, such as `@`. */
  trigger: string
  /** The text and the caret. */
  state: TextState
  /** The field's editor object. */
  editor: Own
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal
}

export type CompletionProvider<Own = Editor, Item extends Completion<Own> = Completion<Own>> = {
  /**
   * What opens the list at the start of a word, or a pattern for the line up to the caret, whose
   * first group is the query. With none, any word does.
   */
  trigger?: string | readonly string[] | RegExp
  /** The shortest query that opens the list by itself: 0 after a trigger, and otherwise 1. */
  minLength?: number
  /** How long typing has to pause before `complete` is called, in milliseconds. */
  debounce?: number
  /** Opens in Markdown's code too. In a code field, every provider opens. */
  inCode?: boolean
  /** False opens the list with nothing selected, so that Enter stays a new line. */
  preselect?:
    | boolean
    | ((request: {
        /** What has been typed after the trigger. */
        query: string
        /** The text and the caret. */
        state: TextState
      }) => boolean)
  /**
   * Gives the items, or a promise of them, and does its own filtering. Up to 50 are shown. If it throws, the
   * console gets a warning.
   */
  complete(request: CompletionRequest<Own>): readonly Item[] | Promise<readonly Item[]>
  /** The content of an item's row. */
  render?(item: Item): ReactNode
}

export type SuggestionOptions<Own = Editor> = {
  /**
   * Suggestion providers, for mentions, emoji, a slash menu and the like. Their items are listed in this
   * order.
   */
  completions?: readonly CompletionProvider<Own>[]
}
