import { launchChromium } from '../launch-chromium.js'

/** Playwright applies Shift only to a key that is named by its position. */
function byPosition(key) {
  if (/^[a-z]$/.test(key)) return `Key${key.toUpperCase()}`
  if (/^\d$/.test(key)) return `Digit${key}`
  return { '.': 'Period', ',': 'Comma', '/': 'Slash' }[key] ?? key
}

export async function launch() {
  const browser = await launchChromium()
  const page = await (await browser.newContext()).newPage()
  return {
    playwright: page,
    goto: (url) => page.goto(url),
    evaluate: (expression) => page.evaluate(expression),
    press: (keys) => page.keyboard.press(keys.map(byPosition).join('+')),
    type: (text) => page.keyboard.type(text),
    moveTo: (x, y) => page.mouse.move(x, y),
    clickAt: (x, y) => page.mouse.click(x, y),
    screenshot: () => page.screenshot({ caret: 'initial' }),
    viewport: (width, height) => page.setViewportSize({ width, height }),
    close: () => browser.close(),
  }
}
