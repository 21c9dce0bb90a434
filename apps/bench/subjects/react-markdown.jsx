import Markdown from 'react-markdown'
import rehypeRaw from 'rehype-raw'
import rehypeSanitize from 'rehype-sanitize'
import remarkGfm from 'remark-gfm'

const plugins = { remarkPlugins: [remarkGfm], rehypePlugins: [rehypeRaw, rehypeSanitize] }

export default {
  Field: ({ value }) => (
    <div className="rendered fill scrolls">
      {[value].flat().map((text, key) => (
        <div key={key}>
          <Markdown {...plugins}>{text}</Markdown>
        </div>
      ))}
    </div>
  ),
  shows: '.rendered > * > *',
}
