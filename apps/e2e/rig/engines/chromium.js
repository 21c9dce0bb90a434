import { launchChromium } from '../launch-chromium.js'
import { dragWith } from './drag.js'

/** Playwright applies Shift only to a key that is named by its position. */
function byPosition(key) {
  if (/^[a-z]$/.test(key)) return `Key${key.toUpperCase()}`
  if (/^\d$/.test(key)) return `Digit${key}`
  return { '.': 'Period', ',': 'Comma', '/': 'Slash' }[key] ?? key
}

async function newPage(context) {
  await context.clearPermissions()
  const page = await context.newPage()
  return {
    playwright: page,
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    press: (keys) => page.keyboard.press(keys.map(byPosition).join('+')),
    type: (text) => page.keyboard.type(text),
    moveTo: (x, y) => page.mouse.move(x, y),
    clickAt: (x, y, clickCount) => page.mouse.click(x, y, { clickCount }),
    drag: (...points) => dragWith(page.mouse, points),
    screenshot: () => page.screenshot({ caret: 'initial' }),
    viewport: (width, height) => page.setViewportSize({ width, height }),
    close: () => page.close(),
  }
}

/** With the `env` of a desktop, it opens a window there. */
export async function launch(env) {
  // Input methods reach Chromium through GTK 3.
  const args = ['--gtk-version=3', env?.ACCESSIBILITY_ENABLED && '--force-renderer-accessibility']
  const browser = await (env
    ? launchChromium(args.filter(Boolean), { headless: false, env })
    : launchChromium())
  // One context keeps its cache of compiled scripts, and a blank tab keeps its costly window open.
  const context = await browser.newContext()
  await context.newPage()
  return { newPage: () => newPage(context), close: () => browser.close() }
}
