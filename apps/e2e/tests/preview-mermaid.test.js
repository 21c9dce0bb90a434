import { expect, test } from 'vitest'
import { browserPage } from '../rig/page.js'

const page = browserPage()

const fence = (source) => `~~~mermaid\n${source}\n~~~\n\nafter`

/** The markup of the diagram, once it holds `text`. */
async function drawn(text) {
  const read = (text) => {
    const html = document.querySelector('[role=figure]:not([hidden])')?.shadowRoot.innerHTML
    return html?.includes(text) && html
  }
  await page.waitFor(read, text)
  return page.evaluate(read, text)
}

test('a diagram is drawn, follows edits and the theme, and recovers from a mistake', async () => {
  await page.open('preview-mermaid', { value: fence('flowchart LR\nOne --> Two'), theme: 'light' })
  await drawn('Two')

  await page.render({ value: fence('flowchart LR\nOne -->'), theme: 'light' })
  await page.waitFor(() => document.querySelector('.md-problem') !== null)
  expect(await page.evaluate(() => document.body.innerText)).toMatch(
    /^This diagram could not be drawn: [^]*after$/,
  )

  await page.render({ value: fence('flowchart LR\nOne --> Three'), theme: 'light' })
  const light = await drawn('Three')
  expect(light).not.toContain('fill:#1f2020')
  await page.render({ value: fence('flowchart LR\nOne --> Three'), theme: 'dark' })
  await drawn('fill:#1f2020')
})

test("with no theme, a diagram follows the page's", async () => {
  await page.open('preview-mermaid', { value: fence('flowchart LR\nOne --> Two') })
  expect(await drawn('Two')).not.toContain('fill:#1f2020')
  await page.evaluate(() => void (document.documentElement.className = 'dark'))
  await drawn('fill:#1f2020')
})

test('a diagram cannot leave strict mode, run code or reach the page', async () => {
  const source = [
    '%%{init: {"securityLevel": "loose", "htmlLabels": true, "flowchart": {"htmlLabels": true}, "themeCSS": ".leak{color:red}"}}%%',
    'flowchart LR',
    'root["<img src=x onerror=window.ran=1>"] --> Last',
    'click Last href "javascript:window.ran=1"',
  ].join('\n')
  await page.open('preview-mermaid', { value: fence(source) })
  expect(await drawn('Last')).not.toMatch(/<img|javascript:|\.leak/)
  expect(
    await page.evaluate(() => [
      window.ran ?? 0,
      document.querySelectorAll('svg, body style').length,
    ]),
  ).toEqual([0, 0])
})
