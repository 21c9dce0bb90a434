import { setTimeout } from 'node:timers/promises'
import { expect, onTestFinished, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const keyword = () => page.evaluate(() => document.querySelector('.token.keyword')?.textContent)

test('a test sees the overlay and its grammars, however late they arrive', async () => {
  await page.playwright.route('**/assets/*.js', (route) =>
    setTimeout(300).then(() => route.continue()),
  )
  onTestFinished(() => page.playwright.unrouteAll())
  await page.open('field', { initialValue: '```rust\nfn a() {}\n```' })
  expect(await keyword()).toBe('fn')
  await page.evaluate(() => window.setValue('```python\ndef a(): 1\n```'))
  await page.frame()
  expect(await keyword()).toBe('def')
})

test('a chunk that a test holds back is not waited for', async () => {
  await page.interceptChunk('rust', () => {})
  await page.open('field', { initialValue: '**a**\n\n```rust\nfn a() {}\n```' })
  expect(await page.evaluate(() => document.querySelector('.token.bold') !== null)).toBe(true)
  expect(await keyword()).toBeUndefined()
})
