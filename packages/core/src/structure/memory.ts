import { currentMemory } from '@mdinput/text'
import { defaultDialect, type Dialect } from '../syntax/dialect'

/** That of the field or the preview whose memory is being lent. */
export const currentDialect = (): Dialect =>
  (currentMemory().dialect as Dialect | undefined) ?? defaultDialect
