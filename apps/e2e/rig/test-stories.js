import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { afterAll, expect, test } from 'vitest'
import { root } from '../../../scripts/source-aliases.mjs'
import { axeViolations } from './axe.js'
import { consumerPage } from './consumer-page.js'
import { followRequests } from './requests.js'
import { serveFolder } from './serve.js'

const built = resolve(root, 'storybook-static')
const { entries } = JSON.parse(readFileSync(resolve(built, 'index.json'), 'utf8'))
const stories = Object.keys(entries).filter((id) => entries[id].type === 'story')

/** Each theme has a test file of its own, so that the two run side by side. */
export async function testStories(theme) {
  const server = await serveFolder(built)
  afterAll(server.close)
  const page = consumerPage()
  const settled = followRequests(page)

  test.each(stories)('axe finds nothing in %s', async (id) => {
    // The addon's own run would collide with ours.
    await page.goto(`${server.url}/iframe.html?id=${id}&globals=theme:${theme};a11y.manual:!true`)
    await page.waitFor(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished')
    await settled()
    expect(await page.evaluate(() => document.body.className)).toContain('sb-show-main')
    expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe(theme)
    // A story is part of a page, so it has no landmarks of its own.
    expect(await axeViolations(page, 'body', { rules: { region: { enabled: false } } })).toEqual([])
  })
}
