import { describe, expect, test } from 'vitest'
import { extensionsIn } from '../rig/extensions.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, textOf, expectShown, has, feed } = extensionsIn(page)

const rect = (css) =>
  page.evaluate((css) => document.querySelector(css).getBoundingClientRect().toJSON(), css)
const focused = () =>
  page.evaluate(() => document.activeElement.ariaLabel ?? document.activeElement.textContent)

page.onBothSurfaces(() => {
  describe('draft', () => {
    const reload = (props) => page.open('extensions', { use: ['draft'], ...props })
    const value = () => page.evaluate(() => window.editor.state.value)

    test('outlasts a reload with its undo, until the form is submitted', async () => {
      const id = `${Math.random()}`
      await open('‸', 'draft', { id })
      await page.type('one two')
      await reload({ id })
      await expect.poll(value).toBe('one two')
      await page.evaluate(() => window.editor.focus())
      await page.press('Mod+Z')
      expect(await page.text()).toBe('one ‸')
      await page.click('#submit')
      await reload({ id })
      expect(await value()).toBe('')
    })

    test("goes with a form's reset", async () => {
      const props = { id: `${Math.random()}`, uncontrolled: true, initialValue: 'a' }
      await open('a‸', 'draft', props)
      await page.type('b')
      await page.click('#reset')
      await expect.poll(value).toBe('a')
      await reload(props)
      expect([await value(), await has('.md-draft')]).toEqual(['a', false])
    })
  })

  describe('inline completion', () => {
    const GREY = '.md-completion'

    test('is no part of the text until keys take it', async () => {
      await open('‸', 'completion', { completion: ' <b>big</b> red cat' })
      await page.type('A')
      await expectShown(GREY, ' <b>big</b> red cat')
      expect(await page.text()).toBe('A‸')
      await page.type(' <b>big</b>')
      await page.press('Mod+ArrowRight')
      expect([await page.text(), await textOf(GREY)]).toEqual(['A <b>big</b> red‸', ' cat'])
      await page.press('Tab')
      expect(await page.text()).toBe('A <b>big</b> red cat‸')
      await page.press('Mod+Z')
      await expectShown(GREY, '')
      expect(await page.text()).toBe('A <b>big</b> red‸')
    })

    test.each(['Escape', 'x', 'ArrowLeft', 'Backspace'])(
      '%s dismisses it, and aborts its stream',
      async (key) => {
        await open('a‸', 'completion')
        await page.type('b')
        await feed('write', 'c')
        await feed('write', 'd')
        await expectShown(GREY, 'cd')
        await page.press(key)
        await expectShown(GREY, '')
        expect(
          await page.evaluate(() => [
            window.requests[0].signal.aborted,
            window.requests[0].isClosed,
          ]),
        ).toEqual([true, true])
      },
    )

    test.each([' long'.repeat(60), ' two\nlines'])(
      'is all in sight, also with no room in its line: %#',
      async (completion) => {
        await open('‸', 'completion', { completion, minRows: 1 })
        await page.type('a')
        await expectShown(GREY, completion)
        expect(await has(`.md-popup${GREY}`)).toBe(page.editable === 'textarea')
        await page.press('Tab')
        expect(await page.text()).toBe(`a${completion}‸`)
      },
    )

    test('gives way to a list of suggestions', async () => {
      await open('‸', 'completion', { completion: 'grey' })
      await page.type('@d')
      await page.box('[role=option]')
      await page.evaluate(() => new Promise((done) => setTimeout(done, 100)))
      expect(await has(GREY)).toBe(false)
      await page.press('Tab')
      expect(await page.text()).toBe('@design ‸')
    })

    test('within a line, it shows only in the formatted view', async () => {
      await open('a‸ z', 'completion', { completion: 'grey' })
      await page.type('b')
      await page.evaluate(() => new Promise((done) => setTimeout(done, 200)))
      await expectShown(GREY, page.editable === 'textarea' ? '' : 'grey')
    })
  })

  describe('a proposal', () => {
    const status = () =>
      page.evaluate(() => document.querySelector('.md-proposal')?.dataset.mdStatus)
    const propose = (...given) => page.evaluate((...given) => window.propose(...given), ...given)

    test('streams in while the writer types, and is accepted as one step', async () => {
      await open('‸\n\n- the red cat sat', 'proposals')
      await propose('the red cat sat')
      await feed('write', 'the blue')
      await page.type('Title')
      await expectShown('.md-proposal ins', 'blue')
      expect(await page.evaluate(() => window.proposal.accept())).toBe(false)
      await feed('write', ' cat sat\n\nand slept')
      await feed('end')
      await expect.poll(status).toBe('ready')
      expect([await page.text(), await textOf('.md-proposal del')]).toEqual([
        'Title‸\n\n- the red cat sat',
        'red',
      ])
      await page.evaluate(() => void (window.cat = window.editor.track(17, 20)))
      await page.click('.md-card-main')
      expect(await page.text()).toBe('Title‸\n\n- the blue cat sat\n\n  and slept')
      expect(await page.evaluate(() => [window.cat.from, window.cat.to])).toEqual([18, 21])
      await page.press('Mod+Z')
      expect(await page.text()).toBe('Title‸\n\n- the red cat sat')
    })

    test('is out of date while its text is changed', async () => {
      await open('one t‸wo', 'proposals')
      await propose('two', '2')
      await page.type('x')
      await page.press('Mod+Shift+Enter')
      expect([await status(), await page.text()]).toEqual(['outdated', 'one tx‸wo'])
      await page.press('Mod+Z', 'Mod+Shift+Enter')
      expect([await status(), await page.drawn()]).toEqual([undefined, 'one 2'])
    })

    test('that fails or is discarded changes nothing', async () => {
      await open('one‸', 'proposals')
      await propose('one')
      await feed('write', 'half')
      await feed('fail', 'No answer.')
      await expect.poll(status).toBe('failed')
      expect(await page.takeErrors()).toEqual([expect.stringContaining('No answer.')])
      await page.press('Mod+Shift+Enter', 'Mod+Shift+Backspace')
      await propose('one')
      await page.click('.md-card-button')
      expect([await status(), await page.text()]).toEqual([undefined, 'one‸'])
      expect(await page.evaluate(() => window.requests[1].isClosed)).toBe(true)
    })
  })

  describe('comments', () => {
    const MARK = '.md-commented'
    const lost = () => page.evaluate(() => window.lost)

    test('a thread is made, entered and left by keys, and the text stays as it is', async () => {
      await open('Sow the «peas» early.', 'comments')
      await page.press('Mod+Alt+M')
      await expectShown('.md-thread', 'About peas')
      expect((await rect('.md-thread')).top).toBeGreaterThanOrEqual((await rect(MARK)).bottom - 1)
      await page.press('Mod+Alt+M', 'Tab')
      expect(await focused()).toBe('About peas')
      await page.press('Escape')
      expect([await focused(), await has('.md-thread')]).toEqual(['Text', false])
      expect([await page.text(), await textOf(MARK)]).toEqual(['Sow the peas‸ early.', 'peas'])
    })

    test('it follows edits, is reported when its text goes, and comes back with undo', async () => {
      await open('‸Sow the peas early.', 'comments', { quotes: ['peas'] })
      await page.type('Do ')
      await expect
        .poll(() => page.evaluate(() => window.threads[0].anchor.before))
        .toBe('Do Sow the ')
      await page.select(11, 15)
      await page.press('Backspace')
      await expect.poll(lost).toEqual(['peas'])
      await page.press('Mod+Z')
      await expect.poll(lost).toEqual([])
      expect(await textOf(MARK)).toBe('peas')
    })

    test('in a new value it is found by its words, or else lost', async () => {
      await open('‸Sow the peas early, and the beans late.', 'comments', {
        quotes: ['peas', 'beans'],
      })
      await page.evaluate(() =>
        window.setValue('Eat peas.\n\nSow the peas early, and the beets late.'),
      )
      await expect.poll(lost).toEqual(['beans'])
      expect(await page.evaluate(() => [window.show('beans'), window.show('peas')])).toEqual([
        false,
        true,
      ])
      await expectShown('.md-thread', 'About peas')
      expect(await page.text()).toContain('Sow the peas‸')
    })
  })

  describe('the selection toolbar', () => {
    const BAR = '.md-selection-toolbar'

    test('floats over the selection, formats it, and goes with it', async () => {
      await open('one «two»', 'toolbar')
      await page.box(BAR)
      const line = await page.evaluate(() => window.editor.rectAt(4, 7).toJSON())
      expect(line.top - (await rect(BAR)).bottom).toBeCloseTo(6, -1)
      expect(
        await page.evaluate(
          (css) => document.querySelectorAll(`${css} button:not(.md-spare)`).length,
          BAR,
        ),
      ).toBe(5)
      await page.click(`${BAR} [aria-label=Bold]`)
      expect(await page.text()).toBe('one **«two»**')
      await page.press('End')
      await expect.poll(() => has(BAR)).toBe(false)
    })

    test('is reached by Alt+F10, and left and hidden by Escape', async () => {
      await open('«one»', 'toolbar')
      await page.box(BAR)
      await page.press('Alt+F10', 'ArrowRight')
      expect(await focused()).toBe('Italic')
      await page.press('Enter')
      expect([await focused(), await page.text()]).toEqual(['Text', '_«one»_'])
      await page.press('Escape')
      expect(await has(BAR)).toBe(false)
    })

    test('does not show in a field that is read-only, or has been left', async () => {
      await open('«one»', 'toolbar', { readOnly: true })
      expect(await has(BAR)).toBe(false)
      await open('«one»', 'toolbar')
      await page.box(BAR)
      await page.click('#before')
      await expect.poll(() => has(BAR)).toBe(false)
    })
  })
})

test('MdEditor has them all at once', async () => {
  const props = { split: true, id: `${Math.random()}`, quotes: ['one'], completion: '!' }
  await open('one two‸', 'draft completion proposals comments toolbar folding', props)
  await page.type('s')
  await expectShown('.md-completion', '!')
  await page.press('Tab', 'Shift+Home')
  await page.box('.md-selection-toolbar')
  await page.evaluate(() => window.propose('twos', 'three'))
  await page.click('.md-card-main')
  expect([await page.drawn(), await textOf('.md-commented')]).toEqual(['one three!', 'one'])
})
