// Runs in the page: each editor's own command, on a real textarea.
import '@github/markdown-toolbar-element'
import { commands, TextAreaCommandOrchestrator } from '@uiw/react-md-editor/nohighlight'
import * as core from 'mdinput/core'

document.body.innerHTML = `
  <markdown-toolbar for="text">
    <md-bold></md-bold><md-italic></md-italic><md-strikethrough></md-strikethrough>
  </markdown-toolbar>
  <textarea id="text"></textarea>`
const textarea = document.querySelector('textarea')

const EDITORS = {
  mdinput(format) {
    textarea.value = core.joinSelection(core[format](core.splitSelection(textarea))).value
  },
  '@github/markdown-toolbar-element': (format) => document.querySelector(`md-${format}`).click(),
  '@uiw/react-md-editor': (format) =>
    new TextAreaCommandOrchestrator(textarea).executeCommand(commands[format]),
}

window.formatInEach = ({ source, range, format }) =>
  Object.entries(EDITORS).map(([name, press]) => {
    textarea.value = source
    textarea.focus()
    textarea.setSelectionRange(range.from, range.to)
    press(format)
    return [name, textarea.value]
  })
