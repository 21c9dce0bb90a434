import { expect, test } from 'vitest'
import { liveIn } from '../rig/live.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()
const { open, lines, textsOf, changes } = liveIn(page)

/** Each makes one part of the view throw, until `window.mend()`. */
const FAULTS = {
  // An entity is read in a template.
  formatting: () => {
    window.mend = () => delete document.createElement
    document.createElement = (name) => {
      if (name === 'template') throw new Error('Broken.')
      return Document.prototype.createElement.call(document, name)
    }
  },
  drawing: () => {
    const { setAttribute } = Element.prototype
    window.mend = () => void (Element.prototype.setAttribute = setAttribute)
    Element.prototype.setAttribute = function (name, value) {
      if (name === 'data-md-depth') throw new Error('Broken.')
      setAttribute.call(this, name, value)
    }
  },
}

const fallsBack = async () => {
  await expect.poll(() => textsOf('.md-message')).toContainEqual(expect.stringMatching(/stopped/))
  expect(await lines()).toEqual([])
  expect(await page.evaluate(() => window.errors)).toEqual([expect.stringMatching(/Broken\.$/)])
}

test.each(Object.entries(FAULTS))(
  'a fault in %s shows the source, and loses no key',
  async (_, fault) => {
    await open('a\n\n‸', { reports: true })
    await page.evaluate(fault)
    await page.type('- &lt; milk')
    await fallsBack()
    expect([await page.text(), (await changes()).at(-1)]).toEqual([
      'a\n\n- &lt; milk‸',
      'a\n\n- &lt; milk',
    ])
    await page.press('Mod+Z')
    expect(await page.text()).toBe('a\n\n- &lt; ‸')

    await page.evaluate(() => window.mend())
    await page.click('[aria-label="Markdown source"]')
    await expect.poll(lines).toEqual(['a', '', '- < '])
    expect(await textsOf('.md-message')).toEqual([''])
    expect(await page.evaluate(() => window.views)).toEqual(['source', 'live'])
  },
)

test.each(Object.entries(FAULTS))(
  'so does a fault in the first %s, whatever `view` says',
  async (_, fault) => {
    await page.open('live', { gone: true, initialValue: '- &lt; a' })
    await page.evaluate(fault)
    await page.render({ reports: true, view: 'live', autoFocus: true })
    await fallsBack()
    await page.press('End')
    await page.type('b')
    expect(await page.text()).toBe('- &lt; ab‸')
  },
)

test("an error in the app's own handler is no fault of the view", async () => {
  await open('‸', { reports: true, throwsOnKey: true })
  await page.type('a')
  expect(await page.takeErrors()).toEqual([expect.stringContaining('From the app.')])
  expect([await lines(), await page.evaluate(() => window.errors)]).toEqual([['a'], []])
})
