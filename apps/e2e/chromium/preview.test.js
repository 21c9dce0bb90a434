import { expect, test } from 'vitest'
import { axeViolations } from '../rig/axe.js'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const DOCUMENT = `# Title

Text with a [link](#title), a note[^1], $x^2$, $\\nope$ and {% user ana %}.

- [x] Done

> [!WARNING]
> Careful.

:::tip
Fine.
:::

| a | b |
| - | - |
| 1 | 2 |

~~~diff-js:a.js {1} showLineNumbers
 const a = 'b' // c
-let d = 1
+let d = f(2)
~~~

{% youtube aqz-KE-bpKQ %}

{% github a/b %}

[^1]: The note.`

test.each(['light', 'dark'])('axe finds nothing in the %s theme', async (theme) => {
  await page.open('preview', { value: DOCUMENT, theme })
  await page.waitFor(() => ['.katex', '.keyword'].every((css) => document.querySelector(css)))
  expect(await axeViolations(page, '.md-preview')).toEqual([])
})

test('the copy button puts the code on the clipboard', async () => {
  await page.open('preview', { value: '~~~js:a.js showLineNumbers\nlet a\nlet b\n~~~' })
  await page.playwright.context().grantPermissions(['clipboard-read', 'clipboard-write'])
  await page.click('.md-copy button')
  await page.waitFor(() => document.querySelector('[data-result=copied]') !== null)
  expect(await page.evaluate(() => navigator.clipboard.readText())).toBe('let a\nlet b')
})

test('an embed asks its site for nothing until it is clicked', async () => {
  const asked = []
  // Every request to another site is answered here, and none leaves the machine.
  await page.playwright.route(/^https:/, (route) => {
    asked.push(route.request().url())
    return route.fulfill({ contentType: 'text/html', body: 'player' })
  })
  await page.open('preview', { value: '{% vimeo 1 %}\n\n{% github a/b %}' })
  await page.frame()
  expect(asked).toEqual([])

  await page.click('.md-embed button')
  await page.playwright.frameLocator('iframe').getByText('player').waitFor()
  await page.render({ value: '# New\n\n{% vimeo 1 %}\n\n{% github a/c %}' })
  await page.waitFor(() => document.querySelector('h1') !== null)
  expect(asked).toEqual(['https://player.vimeo.com/video/1?autoplay=1&dnt=1'])
  await page.playwright.unrouteAll()
})
