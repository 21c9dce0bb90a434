import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { expect, onTestFinished, test } from 'vitest'
import { EVERY_LAZY_MODULE, FOR_COLOURS, fetched } from '../../../scripts/size/fetched.mjs'
import { split } from '../../../scripts/size/split.mjs'
import { root } from '../../../scripts/source-aliases.mjs'
import { consumerPage } from '../rig/consumer-page.js'
import { inlineReact } from '../rig/react-modules.js'
import { serve } from '../rig/serve.js'

const page = consumerPage()

// No fenced code: its grammar is fetched by language, and is outside the budget.
const COMMENT = '# Plan\n\nSome **bold**, `code` and a [link](/a).\n\n> Quoted\n\n- [ ] one'

const pageFor = async (entry) => `<!doctype html>
  <link rel="stylesheet" href="styles.css">
  <div id="root"></div>
  ${await inlineReact()}
  <script type="module">
    import { createElement } from 'react'
    import { createRoot } from 'react-dom/client'
    import { MdInput } from './${entry.name}'
    createRoot(root).render(createElement(MdInput, { defaultValue: ${JSON.stringify(COMMENT)} }))
  </script>`

test('the budget counts the very chunks that a page fetches for a coloured comment', async () => {
  const entry = await split(resolve(root, 'scripts/size/field.js'))
  const files = new Map([
    ['index.html', await pageFor(entry)],
    ['styles.css', readFileSync(resolve(root, 'dist/styles.css'))],
    ...fetched(entry, EVERY_LAZY_MODULE).map(({ name, code }) => [name, code]),
  ])
  const asked = new Set()
  const server = await serve((path) => {
    if (path.endsWith('.js')) asked.add(path.slice(1))
    return files.get(path.slice(1))
  })
  onTestFinished(server.close)

  await page.goto(`${server.url}/`)
  await page.waitFor(() => document.querySelector('[data-md-coloured] .token.bold') !== null)
  // Code that waits for the focus, a first key or an idle moment counts too.
  await page.select(COMMENT.length)
  await page.type('\ntwo')
  await page.evaluate(() => new Promise((done) => setTimeout(done, 1000)))
  await page.playwright.waitForLoadState('networkidle')

  const counted = fetched(entry, FOR_COLOURS).map(({ name }) => name)
  expect([...asked].sort()).toEqual(counted.sort())
})
