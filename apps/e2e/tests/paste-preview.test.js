import { expect, test } from 'vitest'
import { readmes, seeded } from '../../../packages/core/src/testing/samples.js'
import { browserPage, engineName } from '../rig/page.js'

const page = browserPage()

/** Copies all of the preview, or one element's content, with the keys, and pastes it into the field. */
async function roundTrip(source, selector = '#source') {
  await page.render({ source })
  await page.waitFor(
    (source) => window.shown === source && !document.querySelector('.md-pending, .md-diagram pre'),
    source,
  )
  await page.evaluate((selector) => {
    window.setValue('')
    // Firefox copies nothing of what is folded away.
    for (const details of document.querySelectorAll('details')) details.open = true
    document.activeElement.blur()
    getSelection().selectAllChildren(document.querySelector(selector))
  }, selector)
  await page.press('Mod+C')
  await page.select(0)
  await page.press('Mod+V')
  return page.waitFor(() => document.querySelector('textarea').value)
}

/** What a reader sees of a text: each word, picture and rule, with the blocks and spans around it. */
const rendering = (text) =>
  page.evaluate(async (text) => {
    const template = document.createElement('template')
    template.innerHTML = await window.toHtml(text)
    const SAME = { b: 'strong', i: 'em', s: 'del', strike: 'del', tt: 'code', th: 'td' }
    const address = (url) => decodeURI(new URL(url, location.href).href).replace(/fn(ref)?-.*/, '')
    const lines = []
    const walk = (node, blocks, spans) => {
      const add = (what) => lines.push(`${what} ¦ ${[...new Set(spans)].sort()} ¦ ${blocks}`)
      if (node.nodeType === Node.TEXT_NODE) return node.data.match(/\S+/g)?.forEach(add)
      const tag = SAME[node.localName] ?? node.localName
      if (tag === 'pre') return add(`code ${JSON.stringify(node.textContent.trimEnd())}`)
      if (tag === 'img')
        return add(`picture ${address(node.getAttribute('src') ?? '')} ${node.alt.split(/\s+/)}`)
      if (tag === 'hr' || tag === 'input') return add(`${tag} ${node.checked}`)
      if (/^(h\d|[uo]l|li|blockquote|td|details|summary)$/.test(tag))
        blocks = [...blocks, tag === 'ol' ? `ol${node.start}` : tag]
      if (/^(strong|em|del|code|su[bp]|kbd)$/.test(tag)) spans = [...spans, tag]
      if (tag === 'a' && node.hasAttribute('href'))
        spans = [...spans, address(node.getAttribute('href'))]
      for (const child of node.childNodes) walk(child, blocks, spans)
    }
    walk(template.content, [], [])
    return lines
  }, text)

test('what the preview shows comes back as it was written', async () => {
  await page.open('paste-preview', { source: '' })
  for (const source of [
    'So **bold**, _slanted_, ~~gone~~, `code` and [linked](https://example.com/a "A title").',
    '# One\n\ntext\n\n## Two\n\n[up](#one)',
    '- a\n  - b\n- c\n\n3. d\n4. e',
    '- a\n\n- b\n\n  more',
    '- [ ] a\n- [x] b',
    '> a\n>\n> - b\n\n---\n\nc\\\nd',
    '| a   |   b |\n| :-- | --: |\n| c   |   d |',
    'Run:\n\n```js title="a.js"\nif (a) {\n\n  b()\n}\n```',
    'Run:\n\n```console\n$ make\ndone\n```',
    'Said[^1] twice[^why].\n\n[^1]: Once.\n[^why]: **Why** not.',
    '> [!WARNING]\n> Hot.\n\nafter',
    ':::tip Try this\nStir.\n:::\n\nafter',
    'As $a^2$ says:\n\n$$\n\\frac{1}{2}\n$$\n\nafter',
    '<details open>\n<summary>More <code>a</code></summary>\n\nText\n\n</details>\n\nafter',
    'See\n\n{% youtube dQw4w9WgXcQ %}\n\n{% embed https://example.com/a %}\n\nafter',
    'See\n\n```mermaid\nflowchart LR\n  A --> B\n```\n\nafter',
    '# Keys\n\nPress <kbd>Tab</kbd> for H<sub>2</sub>O, R&D and a_b.',
  ])
    expect.soft(await roundTrip(source)).toBe(source)
})

test('code that is copied from within its block gets a fence', async () => {
  await page.open('paste-preview', { source: '' })
  const code = 'if (a * b) {\n  c_d(`e`)\n}'
  const fenced = `\`\`\`js\n${code}\n\`\`\``
  const pasted = await roundTrip(fenced, '#source code')
  // Firefox copies the block around it too.
  expect(pasted.trimEnd()).toBe(engineName === 'firefox' ? fenced : fenced.replace('js', ''))
})

const all = readmes(300, 20_000)
const random = seeded(1)
const sample = process.env.ALL ? all : Array.from({ length: 12 }, () => all[random(all.length)])

test(
  'a README that is copied from the preview renders the same',
  async () => {
    await page.open('paste-preview', { source: '' })
    const faults = []
    for (const source of sample) {
      const [before, after] = [await rendering(source), await rendering(await roundTrip(source))]
      const at = [...before, undefined].findIndex((line, index) => line !== after[index])
      if (at >= 0) faults.push(`${/\w.{0,30}/.exec(source)}: ${before[at]} became ${after[at]}`)
    }
    const errors = await page.takeErrors()
    expect(faults).toEqual([])
    expect(errors.filter((error) => !error.startsWith('CSP violation: img-src'))).toEqual([])
  },
  10_000 * sample.length,
)
