import { MdLive } from 'mdinput/live'
import { useEveryExtension } from '../page/extensions.jsx'
import plain from './mdlive.jsx'

function Field({ value, onChange, editorRef }) {
  const extensions = useEveryExtension(value, editorRef)
  return <MdLive className="fill" onValueChange={onChange} {...{ value, editorRef, extensions }} />
}

export default { ...plain, Field, shows: '.md-proposal' }
