import Markdown from 'react-markdown'
import remarkGfm from 'remark-gfm'

// With no raw HTML to parse or sanitise, which is its fastest.
const plugins = [remarkGfm]

export default {
  Field: ({ value, onChange }) => (
    <div className="halves">
      <textarea
        className="bare fill"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <div className="rendered fill scrolls">
        <Markdown remarkPlugins={plugins}>{value}</Markdown>
      </div>
    </div>
  ),
  shows: '.rendered > *',
  preview: '.rendered',
}
