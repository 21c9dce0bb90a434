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
    ...likeWorkspace('vite', 'react', 'react-dom'),
  })
  await app.run(['npx', '--no', 'vite', 'build'])
  server = await serveFolder(join(app.folder, 'dist'))
})
afterAll(() => (server?.close(), app?.remove()))

test('in an app that pins an older CodeMirror, the keys work', async () => {
  await page.goto(`${server.url}/`)
  await page.click('.cm-content h1')
  await page.press(
    'End',
    'ArrowLeft',
    'Shift+ArrowLeft',
    'Delete',
    'ArrowDown',
    'Mod+End',
    'ArrowUp',
  )
  await page.press('Mod+Home', 'End')
  await page.type('\n- a\nb')
  expect(await page.evaluate(() => document.querySelector('textarea').value)).toBe(
    '# Oe\n- a\n- b\n\n| a |\n| - |\n| b |',
  )
  await page.box('.cm-content')
})

test.each(['state', 'view'])(
  'an extension of its own @codemirror/%s is refused with the cause',
  async (name) => {
    await page.goto(`${server.url}/?${name}`)
    expect(await page.waitFor(() => window.refusal)).toMatch(/two copies.*npm ls @codemirror\//)
  },
)
