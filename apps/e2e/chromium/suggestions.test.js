import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()

async function open(props) {
  await page.openField('‸', props, 'suggestions')
  await page.waitFor(() => document.querySelector('[aria-autocomplete]') !== null)
}

test.each([{ theme: 'light' }, { theme: 'dark' }, { bare: true }])(
  'the list is announced, and axe finds nothing: %j',
  async (props) => {
    await open(props)
    await page.type('/')
    await page.press('ArrowDown')
    const spoken = await page.evaluate(() => {
      const { ariaActiveDescendantElement, ariaControlsElements } = document.activeElement
      return [
        ariaControlsElements[0].role,
        ariaActiveDescendantElement.textContent,
        document.querySelector('.md-spoken').textContent,
      ]
    })
    expect(spoken).toEqual(['listbox', 'Bold Ctrl+B', expect.stringMatching(/^Bold, 2 of \d+$/)])
    expect(await axeViolations(page, 'main')).toEqual([])
    await page.press('Escape')
    expect(await axeViolations(page, 'main')).toEqual([])
  },
)

test('an item can be tapped while an on-screen keyboard composes the word', async () => {
  await open()
  await page.type('@')
  const devtools = await page.playwright.context().newCDPSession(page.playwright)
  await devtools.send('Input.imeSetComposition', { text: 'su', selectionStart: 2, selectionEnd: 2 })
  await page.waitFor(() => document.querySelectorAll('[role=option]').length === 1)
  await page.click('[role=option]')
  await page.type('hi')
  expect(await page.text()).toBe('@support hi‸')
})
