import { deleteCharBackwardStrict, standardKeymap } from '@codemirror/commands'
import type { Extension } from '@codemirror/state'
import { keymap, type Command } from '@codemirror/view'
import { insert, type Styler } from '@mdinput/core'
import { perform, plainCommands, type KeyPress } from '@mdinput/field'
import type { TextareaHost } from '@mdinput/react'
import { selectNextMatch } from '../carets/next-match'
import { nextRow } from '../table/edits'
import { alongColumn } from '../table/motion'

const lastCharacter = /\p{RI}{2}$|[^](?:[\p{M}\p{EMod}]|\u200d[^])*$/u

/** What a key does at a caret where its Styler declines, when it applies at another. */
export const PLAIN_KEYS: Record<string, Styler> = {
  Enter: /* @__PURE__ */ insert('\n'),
  Backspace: ({ left, selection, right }) => ({
    left: selection ? left : left.slice(0, -32) + left.slice(-32).replace(lastCharacter, ''),
    selection: '',
    right,
  }),
  Delete: ({ left, selection, right }) => ({
    left,
    selection: '',
    right: selection ? right : right.replace(/^[^]/u, ''),
  }),
}

const breakLine: Command = (view) => {
  const { state } = view
  if (!state.readOnly)
    view.dispatch(state.replaceSelection('\n'), { userEvent: 'input.type', scrollIntoView: true })
  return true
}

/** In a cell, a line break would cut the row in two. True if the key was taken. */
export const enterInCell = (
  { field, keyboard, sender }: TextareaHost,
  press: KeyPress,
): boolean => {
  const { value, selectionEnd } = field.state
  // With no pipe after the caret, the writer is typing the row out.
  if (selectionEnd === value.length || value[selectionEnd] === '\n') return false
  if (keyboard.isFree(sender.takesEnter ? 'Shift+Enter' : 'Enter', press)) return field.run(nextRow)
  return keyboard.isFree('Shift+Enter', press) && field.run(insert('<br>'))
}

/** What a browser does in a textarea with the keys that the field leaves, and the view's own few. */
export const viewKeys = (host: TextareaHost, frame: HTMLElement): Extension => {
  const reachControls: Command = () => {
    const control = frame.querySelector<HTMLElement>(
      '.md-live-popup :is(a, input, button:not([tabindex="-1"]))',
    )
    control?.focus()
    return (
      Boolean(control) ||
      (host.editor.active.has('taskList') && perform(plainCommands.toggleTask, host))
    )
  }
  return keymap.of([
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
  ])
}
