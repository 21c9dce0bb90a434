import { afterAll, beforeAll } from 'vitest'
import { browserPage } from '../page.js'
import { launchBrowser } from '../worker-browser.js'
import { startDesktop } from './desktop.js'

/**
 * A page in a real window, on a desktop of the calling file's own. `prepare(desktop)` starts what has
 * to run before the browser does.
 */
export function desktopPage(settings, prepare) {
  let desktop, browser
  // Hooks run in reverse after the tests, so this one follows the page's.
  afterAll(async () => {
    try {
      await browser?.close()
    } finally {
      desktop?.stop()
    }
  })
  const withBrowser = (start) =>
    beforeAll(async () => {
      desktop = await startDesktop(settings)
      await prepare(desktop)
      await start((browser = await launchBrowser(desktop.env)))
    })
  return Object.assign(browserPage({ withBrowser }), {
    /** Presses keys on the X server, by their X names: `keys('ctrl+b Return')`. */
    keys: (keys) => desktop.run('xdotool', 'key', '--delay', '20', ...keys.split(' ')),
  })
}
