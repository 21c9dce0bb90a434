import { createEditor } from 'prism-code-editor'
import 'prism-code-editor/layout.css'
import 'prism-code-editor/prism/languages/javascript'
import 'prism-code-editor/prism/languages/markdown'
import 'prism-code-editor/themes/github-light.css'
import { useLayoutEffect, useRef, useState } from 'react'

function Field({ value, onChange }) {
  const box = useRef()
  const [options] = useState({ language: 'markdown', wordWrap: true, value, onUpdate: onChange })
  useLayoutEffect(() => createEditor(box.current, options).remove, [options])
  return <div ref={box} className="fill" />
}

export default { Field, shows: '.token' }
