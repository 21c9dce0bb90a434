import { join } from 'node:path'
import { describe, expect, inject, onTestFinished, test } from 'vitest'
import { consumerPage } from '../rig/consumer-page.js'
import { addApp } from '../rig/consumer.js'
import { serveFolder } from '../rig/serve.js'
import { testFirstUse, viteApp, viteInstall } from '../rig/vite-app.js'

const page = consumerPage()

// Development builds, since only they run StrictMode's checks and warn about hydration.
describe.each(['18', '19'])('React %s under StrictMode', (major) => {
  const installed = viteInstall({ mdinput: inject('tarball'), react: major, 'react-dom': major })
  const app = viteApp(installed, 'development')

  test('is the version that runs', async () => {
    await page.goto(app.url())
    expect(await page.evaluate(() => window.reactVersion.split('.')[0])).toBe(major)
  })

  testFirstUse(page, app)

  test('renders on a server and hydrates without a warning', { timeout: 600_000 }, async () => {
    const rendered = addApp('hydration', installed())
    expect((await rendered.run(['node', 'write-page.mjs'])).stderr).toBe('')
    await rendered.run(['npx', '--no', 'vite', 'build'], { NODE_ENV: 'development' })
    const server = await serveFolder(join(rendered.folder, 'dist'))
    onTestFinished(server.close)

    await page.goto(`${server.url}/`)
    await page.waitFor(() => window.hydratedText)
    await page.select(2, 6)
    await page.press('Mod+B')
    await page.waitFor(() => window.hydratedText.startsWith('# **Plan**'))
    await page.box('.cm-content h1 strong')
    expect(await page.takeErrors()).toEqual([])
  })
})
