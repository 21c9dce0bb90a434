import { MdPreview } from 'mdinput/preview'
import 'mdinput/styles.css'

export default {
  Field: ({ value }) => <MdPreview className="fill scrolls" value={value} streaming />,
}
