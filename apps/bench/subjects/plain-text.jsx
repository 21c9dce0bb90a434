// What a frame costs with no renderer at all.
export default {
  Field: ({ value }) => (
    <div className="rendered fill scrolls">
      {value.split('\n\n').map((text, key) => (
        <p key={key}>{text}</p>
      ))}
    </div>
  ),
  shows: '.rendered',
}
