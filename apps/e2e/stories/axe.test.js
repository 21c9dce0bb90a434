import { readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { afterAll, describe, expect, test } from 'vitest'
import { root } from '../../../scripts/source-aliases.mjs'
import { axeViolations } from '../rig/axe.js'
import { consumerPage } from '../rig/consumer-page.js'
import { serveFolder } from '../rig/serve.js'

const built = resolve(root, 'storybook-static')
const { entries } = JSON.parse(readFileSync(resolve(built, 'index.json'), 'utf8'))
const stories = Object.keys(entries).filter((id) => entries[id].type === 'story')

const server = await serveFolder(built)
afterAll(server.close)
const page = consumerPage()

describe.each(['light', 'dark'])('%s theme', (theme) => {
  test.each(stories)('axe finds nothing in %s', async (id) => {
    // The addon's own run would collide with ours.
    await page.goto(`${server.url}/iframe.html?id=${id}&globals=theme:${theme};a11y.manual:!true`)
    await page.waitFor(() => window.__STORYBOOK_PREVIEW__?.currentRender?.phase === 'finished')
    await page.playwright.waitForLoadState('networkidle')
    expect(await page.evaluate(() => document.body.className)).toContain('sb-show-main')
    expect(await page.evaluate(() => document.documentElement.style.colorScheme)).toBe(theme)
    // A story is part of a page, so it has no landmarks of its own.
    expect(await axeViolations(page, 'body', { rules: { region: { enabled: false } } })).toEqual([])
  })
})
