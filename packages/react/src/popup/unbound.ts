import { matchesChord } from '@mdinput/core'
import type { KeyboardEvent } from 'react'
import type { Field } from '../field/field'
import { isApple } from '../keymap'

/** Whether a key is `chord`, and the app's keymap has no other use for it. */
export const isUnbound = (field: Field, chord: string, event: KeyboardEvent): boolean => {
  const pressed = (each: string): boolean => matchesChord(each, event, isApple())
  return pressed(chord) && !Object.keys(field.options.keymap ?? {}).some(pressed)
}
