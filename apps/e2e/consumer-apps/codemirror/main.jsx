import { EditorState } from '@codemirror/state'
import { ViewPlugin } from '@codemirror/view'
import { MdLive } from 'mdinput/live'
import 'mdinput/styles.css'
import { createRoot } from 'react-dom/client'

const EXTENSIONS = { '?state': EditorState.tabSize.of(8), '?view': ViewPlugin.define(() => ({})) }

createRoot(document.getElementById('root'), {
  onUncaughtError: ({ message }) => (window.refusal = message),
}).render(
  <MdLive defaultValue={'# One\n\n| a |\n| - |\n| b |'} codemirror={EXTENSIONS[location.search]} />,
)
