// Uncontrolled and never rendered again: React has no part in its keystrokes.
export default {
  Field: ({ value }) => <textarea className="bare fill" defaultValue={value} />,
  shows: 'textarea',
  text: (stage) => stage.querySelector('textarea').value,
}
