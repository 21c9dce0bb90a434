import { MdInput } from 'mdinput'
import { MdEditor } from 'mdinput/editor'
import { MdLive } from 'mdinput/live'
import { StrictMode, createElement, useEffect, useState } from 'react'

function Fields() {
  const [text, setText] = useState('# Plan\n\n- **one**\n\n```js\nlet a\n```\n')
  useEffect(() => {
    window.hydratedText = text
  }, [text])
  const props = { value: text, onValueChange: setText }
  return createElement(
    'main',
    null,
    createElement(MdInput, { ...props, lineNumbers: true }),
    createElement(MdEditor, { ...props, mode: 'split' }),
    createElement(MdLive, props),
  )
}

export const app = createElement(StrictMode, null, createElement(Fields))
