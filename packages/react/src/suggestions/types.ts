import type { Styler, TextState } from '@mdinput/core'
import type { ReactNode } from 'react'
import type { MdInputEditor } from '../editor'

export type Completion = {
  label: string
  /** Shown after the label, in a quieter colour. */
  detail?: string
  icon?: ReactNode
  /** Takes the place of the trigger and the query. By default: the trigger, the label and a space. */
  insert?: string
  /** Applied once the trigger and the query are gone, in the same undo step. */
  style?: Styler
  /** Called once the trigger and the query are gone. */
  run?: (editor: MdInputEditor) => void
}

type CompletionRequest = {
  /** What has been typed after the trigger. */
  query: string
  trigger: string
  state: TextState
  editor: MdInputEditor
  /** Aborted once the answer is no longer wanted. */
  signal: AbortSignal
}

export type CompletionProvider<Item extends Completion = Completion> = {
  /**
   * What opens the list at the start of a word, or a pattern for the line up to the caret, whose
   * first group is the query. With none, any word does.
   */
  trigger?: string | readonly string[] | RegExp
  /** The shortest query that opens the list by itself: 0 after a trigger, and otherwise 1. */
  minLength?: number
  /** How long typing has to pause before `complete` is called, in milliseconds. */
  debounce?: number
  /** Opens in code too. */
  inCode?: boolean
  complete(request: CompletionRequest): readonly Item[] | Promise<readonly Item[]>
  /** The content of an item's row. */
  render?(item: Item): ReactNode
}
