import '/node_modules/mdinput/dist/browser/element.js'
import { de } from '/node_modules/mdinput/dist/browser/locales/de.js'
import { layout } from '/node_modules/mdinput/dist/browser/plugins/layout.js'
import { registerLanguage } from '/node_modules/mdinput/dist/browser/prism.js'

registerLanguage('recipe', { keyword: /stir/ })
Object.assign(document.querySelector('md-editor'), {
  labels: de,
  plugins: [layout()],
  code: { detect: true },
})
