import { resolve } from 'node:path'
import { beforeAll } from 'vitest'
import { browserPage } from './page.js'

/** A Chromium page that records errors in apps which do not load the recorder themselves. */
export function consumerPage() {
  const page = browserPage()
  const path = resolve(import.meta.dirname, 'host/record-errors.js')
  beforeAll(async () => {
    await page.playwright.addInitScript({ path })
  })
  return page
}
