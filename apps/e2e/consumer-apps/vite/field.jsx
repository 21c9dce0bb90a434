import { MdInput } from 'mdinput'
import 'mdinput/styles.css'
import { useState } from 'react'
import readme from '../node_modules/micromark/readme.md?raw'

export default function Field({ theme }) {
  const [text, setText] = useState(readme)
  window.text = text
  return <MdInput value={text} onValueChange={setText} theme={theme} maxRows={20} />
}
