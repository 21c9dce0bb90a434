import { describe, expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const open = (marked, props) => page.openField(marked, props, 'forms')
const submitted = () => page.evaluate(() => window.submitted)
const layers = async () => [
  await page.evaluate(() => document.querySelector('textarea').value),
  await page.drawn(),
]
const hasFocus = () => page.evaluate((css) => document.activeElement.matches(css), page.editable)

page.onBothSurfaces(() => {
  test.each(['Native', 'Apart'])('%s: FormData, reset and a click on the label', async (kind) => {
    await open('a «cat»', { kind })
    await page.click('[aria-label=Bold]')
    await page.click('#send')
    expect(await submitted()).toEqual([{ body: 'a **cat**' }])
    await page.click('#clear')
    await expect.poll(layers).toEqual(['a cat', 'a cat'])
    await page.click(kind === 'Native' ? 'label' : '#caption')
    expect([await hasFocus(), await layers()]).toEqual([true, ['a cat', 'a cat']])
  })

  test('required stops an empty form, and autoFocus takes the focus', async () => {
    await page.open('forms', { required: true, autoFocus: true })
    expect(await hasFocus()).toBe(true)
    await page.click('#send')
    expect([await submitted(), await hasFocus()]).toEqual([[], true])
  })

  test.each(['locked', 'disabled', 'readOnly'])('%s: no key or button changes it', async (lock) => {
    await open('- «a»', { [lock]: true })
    await page.click('[aria-label=Bold]')
    await page.type('*')
    await page.press('Mod+B', 'Mod+X', 'Delete')
    expect(await layers()).toEqual(['- a', '- a'])
    await page.click('#send')
    expect(await submitted()).toEqual([lock === 'readOnly' ? { body: '- a' } : {}])
  })

  test('maxLength binds typing, paste, keys and buttons', async () => {
    await open('- «cat»', { maxLength: 6, showCount: true })
    await page.press('Mod+C')
    await page.click('[aria-label=Bold]')
    await page.waitFor(() => /limit of 6/.test(document.querySelector('[role=status]').textContent))
    await page.type('(')
    await page.press('End', 'Enter')
    expect(await page.text()).toBe('- cat‸')
    await page.press('Mod+V')
    await page.type('xyz')
    expect((await layers())[0]).toMatch(/^- cat[cx]$/)
    expect(await page.evaluate(() => document.querySelector('.md-count').textContent)).toBe('6 / 6')
  })

  test.each([
    ['resets an uncontrolled field', {}, 'cat'],
    ['leaves a controlled one', { controlled: true }, '**cat**'],
    ['may clear a controlled one', { controlled: true, clears: true }, ''],
  ])('a React form action %s', async (_, props, after) => {
    await open('«cat»', { kind: 'Action', ...props })
    await page.press('Mod+B')
    await page.evaluate(() => document.addEventListener('reset', () => (window.wasReset = true)))
    await page.click('#send')
    await page.waitFor(() => window.wasReset)
    await expect.poll(layers).toEqual([after, after])
    expect(await submitted()).toEqual([{ body: '**cat**' }])
  })

  describe.each([
    ['register', false],
    ['Controller', true],
  ])("react-hook-form's %s", (_, controlled) => {
    const state = () => page.evaluate(() => document.querySelector('output').textContent)

    test('focuses an empty required field, and hears the toolbar', async () => {
      await open('', { kind: 'HookForm', controlled })
      await page.click('#send')
      await expect.poll(hasFocus).toBe(true)
      await page.type('cat')
      await page.click('[aria-label=Bold]')
      await expect.poll(state).toBe('true **cat**')
      await page.click('#send')
      await expect.poll(submitted).toEqual([{ body: '**cat**' }])
    })

    test('fills, sets and resets the field', async () => {
      await open('first', { kind: 'HookForm', controlled })
      await page.press('Mod+Z')
      expect([await layers(), await state()]).toEqual([['first', 'first'], 'false first'])
      await page.evaluate(() => window.form.setValue('body', 'second'))
      await expect.poll(layers).toEqual(['second', 'second'])
      await page.evaluate(() => window.form.reset({ body: 'third' }))
      await expect.poll(layers).toEqual(['third', 'third'])
      await expect.poll(state).toBe('false third')
    })
  })
})
