import Markdown from 'markdown-to-jsx/react'

export default {
  Field: ({ value }) => (
    <div className="rendered fill scrolls">
      {[value].flat().map((text, key) => (
        <div key={key}>
          <Markdown>{text}</Markdown>
        </div>
      ))}
    </div>
  ),
  shows: '.rendered > * > *',
}
