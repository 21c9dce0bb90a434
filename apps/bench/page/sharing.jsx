import { sharedText } from 'mdinput/yjs'
import { awareness, ytext } from './peers.js'

/** Makes a subject of a field whose text is shared. */
export const sharing = (Field) => ({
  Field({ value, onChange }) {
    if (!ytext.length) ytext.insert(0, value)
    const shared = sharedText(ytext, { awareness, user: { name: 'Me' } })
    return <Field className="fill" shared={shared} onValueChange={onChange} />
  },
})
