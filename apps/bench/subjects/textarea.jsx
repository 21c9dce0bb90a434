// Uncontrolled and never rendered again. One made outside React measures the same.
export default {
  Field: ({ value }) => <textarea className="bare fill" defaultValue={value} />,
  shows: 'textarea',
  text: (stage) => stage.querySelector('textarea').value,
}
