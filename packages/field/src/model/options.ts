import type { Markers } from '@mdinput/text'

export type FieldOptions = {
  readOnly?: boolean
  disabled?: boolean
  maxLength?: number
  /** Makes the whole text code in this language, such as `sql`. */
  language?: string
  /** The markers that commands write. Default `-`, `_` and `**`. */
  markers?: Markers
  labels?: Partial<Record<string, string>>
  /**
   * `auto`, the default, lets Tab indent in lists, tables, code and selections of several lines. With
   * `indent` it always does, and with `off` never.
   */
  tabKey?: 'auto' | 'indent' | 'off'
  /** The columns in one level of indentation. Default 2. */
  tabSize?: number
  /** `false` indents with tabs. Default true. */
  insertSpaces?: boolean
  /**
   * Closes brackets, quotes and markers as they are typed, types over a closer, and deletes an empty pair.
   * Default false.
   */
  autoPair?: boolean
  /**
   * `false` stops Enter from continuing lists and quotes, and turns off the help with markers and fences as
   * they are typed. Default true.
   */
  continueLists?: boolean
}
