import { currentMemory } from '@mdinput/text'
import { defaultDialect, type Dialect } from '../syntax/dialect'

/** The dialect of the field or the preview that is calling. */
export const currentDialect = (): Dialect =>
  (currentMemory().dialect as Dialect | undefined) ?? defaultDialect
