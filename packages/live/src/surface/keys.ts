import type { Extension } from '@codemirror/state'
import { keymap, type Command, type KeyBinding } from '@codemirror/view'
import { perform } from '@mdinput/field'
import type { FieldHost } from '@mdinput/react'
import { insert, type ChordEvent } from '@mdinput/text'
// Copied into the build. As a dependency, npm may install it beside an app's older CodeMirror.
import { deleteCharBackwardStrict, standardKeymap } from 'codemirror-commands'
import { selectNextMatch } from '../carets/next-match'
import { nextRow } from '../table/edits'
import { alongColumn } from '../table/motion'

/** Our keys are not in the usual scope, so that an app's come first. */
export const SCOPE = 'mdinput'

const breakLine: Command = (view) => {
  const { state } = view
  if (!state.readOnly)
    view.dispatch(state.replaceSelection('\n'), { userEvent: 'input.type', scrollIntoView: true })
  return true
}

/** In a cell, a line break would cut the row in two. True if the key was taken. */
export const enterInCell = ({ field, keyboard, sender }: FieldHost, press: ChordEvent): boolean => {
  const { value, selectionEnd } = field.state
  // With no pipe after the caret, the writer is typing the row out.
  if (selectionEnd === value.length || value[selectionEnd] === '\n') return false
  if (keyboard.isFree(sender.takesEnter ? 'Shift+Enter' : 'Enter', press)) return field.run(nextRow)
  return keyboard.isFree('Shift+Enter', press) && field.run(insert('<br>'))
}

/** What a browser does in a textarea with the keys that the field leaves, and the view's own few. */
export const viewKeys = (host: FieldHost, frame: HTMLElement): Extension => {
  const reachControls: Command = () => {
    const control = frame.querySelector<HTMLElement>(
      '.md-live-popup :is(a, input, button:not([tabindex="-1"]))',
    )
    control?.focus()
    return (
      Boolean(control) ||
      (host.editor.active.has('taskList') && perform(host.setup.commands.toggleTask!, host))
    )
  }
  const bindings: KeyBinding[] = [
    { key: 'Enter', run: breakLine, shift: breakLine },
    {
      key: 'Backspace',
      run: deleteCharBackwardStrict,
      shift: deleteCharBackwardStrict,
      preventDefault: true,
    },
    { key: 'ArrowUp', run: alongColumn(false) },
    { key: 'ArrowDown', run: alongColumn(true) },
    { key: 'Mod-d', run: selectNextMatch },
    { key: 'Alt-Enter', run: reachControls },
    ...standardKeymap.filter(({ key }) => key !== 'Enter' && key !== 'Backspace'),
  ]
  return keymap.of(bindings.map((binding) => ({ ...binding, scope: SCOPE })))
}
