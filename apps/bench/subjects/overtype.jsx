import OverType from 'overtype'
import { useLayoutEffect, useRef, useState } from 'react'

function Field({ value, onChange }) {
  const box = useRef()
  const [options] = useState({
    value,
    onChange: (text) => onChange(text),
    fontFamily: 'monospace',
    fontSize: '14px',
    lineHeight: 1.5,
  })
  useLayoutEffect(() => {
    const [editor] = new OverType(box.current, options)
    return () => editor.destroy()
  }, [options])
  return <div ref={box} className="fill" />
}

export default { Field, shows: '.overtype-preview > *' }
