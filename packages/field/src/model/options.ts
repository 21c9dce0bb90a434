import type { Markers } from '@mdinput/text'

export type FieldOptions = {
  readOnly?: boolean
  disabled?: boolean
  maxLength?: number
  /** Makes the whole text code in this language, such as `sql`. */
  language?: string
  markers?: Markers
  labels?: Partial<Record<string, string>>
  tabKey?: 'auto' | 'indent' | 'off'
  tabSize?: number
  insertSpaces?: boolean
  autoPair?: boolean
  continueLists?: boolean
}
