import { render, screen } from '@testing-library/react'
import userEvent from '@testing-library/user-event'
import { useState } from 'react'
import { expect, test, vi } from 'vitest'
import { MdInput } from '../public'

test("an app's test can type, send and undo through user-event", async () => {
  const onSend = vi.fn()
  function Comment() {
    const [text, setText] = useState('')
    return <MdInput value={text} onValueChange={setText} onSend={onSend} />
  }
  render(<Comment />)
  const textarea = screen.getByRole<HTMLTextAreaElement>('textbox')
  await userEvent.type(textarea, '- one{Enter}two{Control>}{Enter}{/Control}')
  expect(onSend.mock.calls).toEqual([['- one\n- two']])
  await userEvent.keyboard('{Control>}zzzzzz{/Control}')
  expect(textarea.value).toBe('')
})
