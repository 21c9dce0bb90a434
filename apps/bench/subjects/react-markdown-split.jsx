import rendered from './react-markdown.jsx'

export default {
  Field: ({ value, onChange }) => (
    <div className="halves">
      <textarea
        className="bare fill"
        value={value}
        onChange={(event) => onChange(event.target.value)}
      />
      <rendered.Field value={value} />
    </div>
  ),
  shows: rendered.shows,
  preview: '.rendered',
}
