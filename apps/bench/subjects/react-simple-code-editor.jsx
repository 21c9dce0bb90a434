import Prism from 'prismjs'
import 'prismjs/components/prism-markdown'
import 'prismjs/themes/prism.css'
import exported from 'react-simple-code-editor'

// A CommonJS module, whose default export is its whole `exports` object.
const Editor = exported.default
const highlight = (text) => Prism.highlight(text, Prism.languages.markdown, 'markdown')

export default {
  Field: ({ value, onChange }) => (
    <div className="bare fill scrolls">
      <Editor value={value} onValueChange={onChange} highlight={highlight} padding={14} />
    </div>
  ),
  shows: '.token',
}
