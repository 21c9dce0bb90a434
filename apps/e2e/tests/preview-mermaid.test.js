import { describe, expect, test } from 'vitest'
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

/** Waits for labels that are light, as on a dark ground, or for dark ones. */
const labelsAre = (wanted) =>
  page.waitFor((wanted) => {
    const label = document.querySelector('[role=figure]').shadowRoot?.querySelector('.node text')
    const red = label && Number(getComputedStyle(label).fill.match(/\d+/)[0])
    return Boolean(label) && wanted === (red > 128 ? 'light' : 'dark')
  }, wanted)

// The two ends of the peer range.
describe.each(['mermaid-oldest', 'mermaid-newest'])('%s', (name) => {
  const fixture = `preview-mermaid~${name}`

  test('a diagram is drawn, follows edits and the theme, and recovers from a mistake', async () => {
    await page.open(fixture, { value: fence('flowchart LR\nOne --> Two'), theme: 'light' })
    await drawn('Two')

    await page.render({ value: fence('flowchart LR\nOne -->'), theme: 'light' })
    await page.waitFor(() => document.querySelector('.md-problem') !== null)
    expect(await page.evaluate(() => document.body.innerText)).toMatch(
      /^This diagram could not be drawn: [^]*after$/,
    )

    await page.render({ value: fence('flowchart LR\nOne --> Three'), theme: 'light' })
    await drawn('Three')
    await labelsAre('dark')
    await page.render({ value: fence('flowchart LR\nOne --> Three'), theme: 'dark' })
    await labelsAre('light')
  })

  test("with no theme, a diagram follows the page's", async () => {
    await page.open(fixture, { value: fence('flowchart LR\nOne --> Two') })
    await labelsAre('dark')
    await page.evaluate(() => void (document.documentElement.className = 'dark'))
    await labelsAre('light')
  })

  test("Mermaid's own entities show as their characters", async () => {
    await page.open(fixture, { value: fence('flowchart LR\nA["#quot;#9829;#lt;b#gt;"] --> Two') })
    await drawn('Two')
    const label = () =>
      document.querySelector('[role=figure]').shadowRoot.querySelector('.node').textContent
    expect(await page.evaluate(label)).toBe('"♥<b>')
  })

  test('a diagram cannot leave strict mode, run code or reach the page', async () => {
    const source = [
      '%%{init: {"securityLevel": "loose", "htmlLabels": true, "flowchart": {"htmlLabels": true}, "themeCSS": ".leak{color:red}"}}%%',
      'flowchart LR',
      'root["<img src=x onerror=window.ran=1>"] --> Last',
      'click Last href "javascript:window.ran=1"',
    ].join('\n')
    await page.open(fixture, { value: fence(source) })
    expect(await drawn('Last')).not.toMatch(/<img|javascript:|\.leak/)
    expect(
      await page.evaluate(() => [
        window.ran ?? 0,
        document.querySelectorAll('svg, body style').length,
      ]),
    ).toEqual([0, 0])
  })

  test.each([
    'flowchart LR\nA["<b>One</b>"] -->|Edge| Two',
    'classDiagram\nOne <|-- Two : Edge',
    'stateDiagram-v2\nOne --> Two : Edge',
    'sequenceDiagram\nOne->>Two: Edge',
  ])('the labels of %j are SVG text', async (source) => {
    await page.open(fixture, { value: fence(source) })
    await drawn('Two')
    const seen = await page.evaluate(() => {
      const { shadowRoot } = document.querySelector('[role=figure]')
      const texts = [...shadowRoot.querySelectorAll('text')].filter(
        (text) => text.getBBox().width > 0,
      )
      return [
        texts.map((text) => text.textContent).join(),
        shadowRoot.querySelectorAll('foreignObject, b').length,
      ]
    })
    for (const label of ['One', 'Two', 'Edge']) expect(seen[0]).toContain(label)
    expect(seen[1]).toBe(0)
  })
})
