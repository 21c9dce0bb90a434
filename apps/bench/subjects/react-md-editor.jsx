import MDEditor from '@uiw/react-md-editor'

export default {
  Field: ({ value, onChange }) => (
    <MDEditor height={600} preview="edit" value={value} onChange={onChange} />
  ),
  shows: '.token',
}
