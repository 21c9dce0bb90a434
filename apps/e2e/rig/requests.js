import { beforeAll } from 'vitest'

/**
 * Gives a function that waits until a Playwright page has drawn all that it has asked for. Playwright's
 * own `networkidle` always waits half a second more.
 */
export function followRequests(page) {
  const open = new Set()
  let asked = 0
  beforeAll(() => {
    page.playwright.on('request', (request) => (asked++, open.add(request)))
    for (const end of ['requestfinished', 'requestfailed'])
      page.playwright.on(end, (request) => open.delete(request))
    page.playwright.on('framenavigated', (frame) => frame.parentFrame() || open.clear())
  })
  return async () => {
    // What arrives may ask for more when it is drawn.
    for (let seen = -1; open.size > 0 || seen !== asked;) {
      seen = asked
      for (let frames = 0; frames < 3; frames++) await page.frame()
    }
  }
}
