import puppeteer from 'puppeteer-core'
import { findFirefox } from '../../../../scripts/find-browser.mjs'
import { dragWith } from './drag.js'

/** Puppeteer's own `Enter` is the one on the number pad. */
const KEYS = { Enter: '\uE006', Space: ' ' }

/** With the `env` of a desktop, it opens a window there. */
export async function launch(env) {
  const executablePath = findFirefox()
  if (!executablePath) throw new Error('No Firefox: run `node scripts/setup.mjs --all-engines`.')
  const browser = await puppeteer.launch({
    browser: 'firefox',
    executablePath,
    // Tests reach only 127.0.0.1, and Firefox should not call home.
    // In its test mode it only pretends to have the focus, and so gets no input method.
    extraPrefsFirefox: {
      'network.dns.disabled': true,
      ...(env && { 'focusmanager.testmode': false }),
    },
    ...(env && { headless: false, env }),
  })
  return { newPage: () => newPage(browser), close: () => browser.close() }
}

async function newPage(browser) {
  const page = await browser.newPage()
  return {
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    async press(keys) {
      for (const key of keys) await page.keyboard.down(KEYS[key] ?? key)
      for (const key of keys.toReversed()) await page.keyboard.up(KEYS[key] ?? key)
    },
    type: (text) => page.keyboard.type(text),
    moveTo: (x, y) => page.mouse.move(x, y),
    clickAt: (x, y, count) => page.mouse.click(x, y, { count }),
    drag: (...points) => dragWith(page.mouse, points),
    screenshot: async () => Buffer.from(await page.screenshot({ captureBeyondViewport: false })),
    viewport: (width, height) => page.setViewport({ width, height }),
    close: () => page.close(),
  }
}
