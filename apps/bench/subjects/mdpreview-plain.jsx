import { MdPreview } from 'mdinput/preview'
import 'mdinput/styles.css'

export default {
  Field: ({ value }) => (
    <div className="fill scrolls">
      {[value].flat().map((text, key) => (
        <MdPreview key={key} value={text} highlight={false} />
      ))}
    </div>
  ),
  shows: '.md-preview :is(p, li, code)',
}
