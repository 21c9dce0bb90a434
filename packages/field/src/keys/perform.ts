import { contextAt, diff, lineStart, splitSelection, type TextState } from '@mdinput/core'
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
const outcomeOf = (command: Command, { state, options }: Field, before: TextState): string => {
  const { labels } = options
  if (command.id === 'toggleTask') {
    const checked = diff(before.value, state.value).inserted[0] === 'x'
    return label(labels, checked ? 'taskChecked' : 'taskUnchecked')
  }
  const name = labels?.[command.id] ?? command.label
  if (!command.isActive) return name
  const level = command.id === 'heading' && contextAt(state).headingLevel
  if (level) return `${name} ${level}`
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
  if (done) field.speak(field.memory.lend(() => outcomeOf(item, field, before)))
  return done
}

const endsMarker = ({ value, selectionStart: caret }: TextState): boolean =>
  /^[\s>]*([-+*]|\d+[.)]) +(\[.\] )?$/.test(value.slice(lineStart(value, caret), caret))

/** Tells a screen reader that Enter has begun a list item, or has left the list. */
export const speakListItem = (field: Field, before: TextState): void => {
  const name = endsMarker(field.state) ? 'listItem' : endsMarker(before) && 'listEnded'
  if (name) field.speak(label(field.options.labels, name))
}
