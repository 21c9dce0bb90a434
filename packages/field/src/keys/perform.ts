import { splitSelection, type TextState } from '@mdinput/text'
import type { Editor } from '../model/editor'
import type { Field } from '../model/field'
import { label } from '../model/labels'
import type { Command, Item } from './command'

/** Whether a toggle has put its format on, and not taken it off. */
const turnedOn = ({ isActive }: Command, before: TextState, after: TextState): boolean => {
  const holds = (state: TextState): boolean => isActive!(splitSelection(state))
  // With no edit, the caret has stepped out of the format.
  if (after.value === before.value) return false
  // After a word, the caret ends up outside its new markers.
  return holds(after) || (after.value.length > before.value.length && !holds(before))
}

/** What a command has just done, in words. A screen reader would read only markers, or nothing. */
const outcomeOf = (command: Command, field: Field, before: TextState): string => {
  const { state, mode, options } = field
  const { labels } = options
  const name = labels?.[command.id] ?? command.label
  const described = mode.describe?.(command.id, before, state, labels)
  if (described || !command.isActive) return described ?? name
  return label(labels, turnedOn(command, before, state) ? 'toggleOn' : 'toggleOff', { name })
}

/** Runs a toolbar item or a shortcut, and tells a screen reader of the result. */
export const perform = (
  item: Item,
  { field, editor }: { field: Field; editor: Editor },
): boolean => {
  if (!('style' in item)) return (item.run(editor), true)
  const before = field.read()
  const done = editor.run(item.style)
  if (done) field.speak(field.memory.withParseCache(() => outcomeOf(item, field, before)))
  return done
}
