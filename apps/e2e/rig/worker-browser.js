import { test } from 'vitest'

export const engineName = process.env.ENGINE ?? 'chromium'

const ENGINES = {
  chromium: () => import('./engines/chromium.js'),
  firefox: () => import('./engines/firefox.js'),
  webkit: () => import('./engines/webkit.js'),
}

export async function launchBrowser(env) {
  if (!ENGINES[engineName]) throw new Error(`ENGINE is one of: ${Object.keys(ENGINES)}.`)
  return (await ENGINES[engineName]()).launch(env)
}

// One for each worker, not one for all: tests that run side by side would share a clipboard.
// eslint-disable-next-line no-empty-pattern -- Vitest reads a fixture's needs from this pattern.
const withBrowser = test.extend('browser', { scope: 'worker' }, async ({}, { onCleanup }) => {
  const browser = await launchBrowser()
  onCleanup(browser.close)
  return browser
})

/** Before the calling file's tests, hands over the browser that its worker keeps for every file. */
export const beforeAllWithBrowser = (start) =>
  withBrowser.beforeAll(({ browser }) => start(browser))
