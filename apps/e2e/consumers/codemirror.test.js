import { join } from 'node:path'
import { afterAll, beforeAll, expect, inject, test } from 'vitest'
import { consumerPage } from '../rig/consumer-page.js'
import { installApp, likeWorkspace } from '../rig/consumer.js'
import { serveFolder } from '../rig/serve.js'

const page = consumerPage()

let app, server
beforeAll(async () => {
  app = await installApp('codemirror', {
    mdinput: inject('tarball'),
    '@codemirror/state': '6.5.2',
    '@codemirror/view': '6.38.1',
    'other-state': 'npm:@codemirror/state@6.5.1',
    'other-view': 'npm:@codemirror/view@6.38.0',
    ...likeWorkspace('vite', 'react', 'react-dom'),
  })
  await app.run(['npx', '--no', 'vite', 'build'])
  server = await serveFolder(join(app.folder, 'dist'))
})
afterAll(() => (server?.close(), app?.remove()))

test('an app that pins the oldest CodeMirror has one copy, in which keys and its extensions work', async () => {
  const { stdout } = await app.run(
    'npm ls --parseable @codemirror/state @codemirror/view'.split(' '),
  )
  expect(stdout.match(/@codemirror\/(state|view)$/gm)).toHaveLength(2)
  await page.goto(`${server.url}/`)
  await page.click('.cm-content h1')
  await page.press('End', 'ArrowLeft', 'Shift+ArrowLeft', 'F2', 'ArrowDown', 'Mod+End', 'ArrowUp')
  await page.press('Mod+Home', 'End')
  await page.type('\n- a\nb')
  expect(await page.evaluate(() => document.querySelector('textarea').value)).toBe(
    '# O!e\n- a\n- b\n\n| a |\n| - |\n| b |',
  )
  await page.box('.cm-content')
})

test.each(['state', 'view'])(
  'an extension of a second @codemirror/%s is refused by name',
  async (name) => {
    await page.goto(`${server.url}/?${name}`)
    expect(await page.waitFor(() => window.refusal)).toContain(`npm ls @codemirror/${name}`)
  },
)
