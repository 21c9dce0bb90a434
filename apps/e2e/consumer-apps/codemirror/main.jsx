import { keymap } from '@codemirror/view'
import { MdLive } from 'mdinput/live'
import 'mdinput/styles.css'
import { EditorState } from 'other-state'
import { ViewPlugin } from 'other-view'
import { createRoot } from 'react-dom/client'

const EXTENSIONS = {
  '': keymap.of([
    { key: 'F2', run: (view) => (view.dispatch(view.state.replaceSelection('!')), true) },
  ]),
  '?state': EditorState.tabSize.of(8),
  '?view': ViewPlugin.define(() => ({})),
}

createRoot(document.getElementById('root'), {
  onUncaughtError: ({ message }) => (window.refusal = message),
}).render(
  <MdLive defaultValue={'# One\n\n| a |\n| - |\n| b |'} codemirror={EXTENSIONS[location.search]} />,
)
