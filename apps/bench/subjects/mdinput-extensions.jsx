import { MdInput } from 'mdinput'
import { useEveryExtension } from '../page/extensions.jsx'
import plain from './mdinput.jsx'

function Field({ value, onChange, editorRef }) {
  const extensions = useEveryExtension(value, editorRef)
  return <MdInput className="fill" onValueChange={onChange} {...{ value, editorRef, extensions }} />
}

export default { ...plain, Field, shows: '.md-proposal' }
