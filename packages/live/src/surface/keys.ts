import type { Extension } from '@codemirror/state'
import { keymap, type Command, type KeyBinding } from '@codemirror/view'
import { perform } from '@mdinput/field'
import type { FieldHost } from '@mdinput/react'
// Copied into the build. As a dependency, npm may install it beside an app's older CodeMirror.
import { deleteCharBackwardStrict, standardKeymap } from 'codemirror-commands'
import { pastEdge, toLineStart } from '../carets/edges'
import { selectNextMatch } from '../carets/next-match'
import { acrossColumns, alongColumn } from '../table/motion'

/** Our keys are not in the usual scope, so that an app's come first. */
export const SCOPE = 'mdinput'

const breakLine: Command = (view) => {
  const { state } = view
  if (!state.readOnly)
    view.dispatch(state.replaceSelection('\n'), { userEvent: 'input.type', scrollIntoView: true })
  return true
}

/** What a browser does in a textarea with the keys that the field leaves, and the view's own few. */
export const viewKeys = (host: FieldHost, frame: HTMLElement): Extension => {
  const reachControls: Command = () => {
    const control = frame.querySelector<HTMLElement>(
      '.md-live-handle, .md-live-popup :is(a, input, button:not([tabindex="-1"]))',
    )
    control?.focus()
    return (
      Boolean(control) ||
      (host.editor.active.has('taskList') && perform(host.setup.commands.toggleTask!, host))
    )
  }
  const { field } = host
  const bindings: KeyBinding[] = [
    { key: 'Enter', run: breakLine, shift: breakLine },
    {
      key: 'Backspace',
      run: deleteCharBackwardStrict,
      shift: deleteCharBackwardStrict,
      preventDefault: true,
    },
    ...([-1, 1] as const).flatMap((side) => {
      const [vertical, horizontal] =
        side < 0 ? ['ArrowUp', 'ArrowLeft'] : ['ArrowDown', 'ArrowRight']
      return [
        {
          key: vertical,
          run: alongColumn(field, side, false),
          shift: alongColumn(field, side, true),
        },
        { key: vertical, run: pastEdge(field, side) },
        { key: `Shift-${horizontal}`, run: acrossColumns(side) },
      ]
    }),
    { key: 'Home', run: toLineStart(false), shift: toLineStart(true) },
    { mac: 'Cmd-ArrowLeft', run: toLineStart(false), shift: toLineStart(true) },
    { key: 'Mod-d', run: selectNextMatch },
    { key: 'Alt-Enter', run: reachControls },
    ...standardKeymap.filter(({ key }) => key !== 'Enter' && key !== 'Backspace'),
  ]
  return keymap.of(bindings.map((binding) => ({ ...binding, scope: SCOPE })))
}
