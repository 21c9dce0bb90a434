// Stands in for `mdinput` and `mdinput/editor` in a fixture named `name~live`.
import { EditorView } from '@codemirror/view'
import { MdLive } from 'mdinput/live'

export * from '@mdinput/react'

export const MdInput = (props) => <MdLive tools={[]} {...props} />
export const MdEditor = ({ mode: _mode, ...props }) => <MdLive {...props} />

window.liveView = () => {
  const element = document.querySelector('.md-live .cm-editor')
  return element && EditorView.findFromDOM(element)
}
