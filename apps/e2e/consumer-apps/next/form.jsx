'use client'
import { MdInput } from 'mdinput'
import { useEffect, useState } from 'react'

export function Form() {
  const [text, setText] = useState('# From the server\n\n- one')
  useEffect(() => {
    window.hydratedText = text
  }, [text])
  return <MdInput value={text} onValueChange={setText} theme="light" />
}
