import { render, screen } from '@testing-library/react'
import { userEvent } from '@testing-library/user-event'
import { afterEach, expect, test, vi } from 'vitest'
import { MdLive } from './md-live'

afterEach(() => void vi.restoreAllMocks())

test("with no layout it is the textarea, so that an app's own test can drive it", async () => {
  const logged = vi.spyOn(console, 'error')
  const onValueChange = vi.fn()
  render(<MdLive aria-label="Text" defaultValue="- a" onValueChange={onValueChange} />)
  await userEvent.type(screen.getByRole('textbox', { name: 'Text' }), '{Enter}b')
  expect(onValueChange).toHaveBeenLastCalledWith('- a\n- b')
  expect(logged).not.toHaveBeenCalled()
})

test('a wrong view is named', () => {
  vi.spyOn(console, 'error').mockImplementation(() => undefined)
  expect(() => render(<MdLive view="rich" />)).toThrow('view takes live, source, but not "rich"')
})
