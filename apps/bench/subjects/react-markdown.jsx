import Markdown from 'react-markdown'
import remarkGfm from 'remark-gfm'

const plugins = [remarkGfm]

export default {
  Field: ({ value }) => (
    <div className="rendered fill scrolls">
      <Markdown remarkPlugins={plugins}>{value}</Markdown>
    </div>
  ),
  shows: '.rendered > *',
}
