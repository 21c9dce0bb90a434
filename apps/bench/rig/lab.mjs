import { launchChromium } from '../../e2e/rig/launch-chromium.js'
import { serve } from '../../e2e/rig/serve.js'
import { buildPage } from './build-page.mjs'

const HEADERS = {
  // An isolated page has a clock that ticks in microseconds.
  'cross-origin-opener-policy': 'same-origin',
  'cross-origin-embedder-policy': 'require-corp',
  // The READMEs show badges from other sites.
  'content-security-policy': "default-src 'self' 'unsafe-inline' data:",
}

export class TooSlow extends Error {}

/** A browser and a server, which run one page at a time. */
export async function openLab(flags) {
  const builds = new Map()
  // With the limit on, every time would be rounded up to a sixtieth of a second.
  const browser = await launchChromium(['--disable-frame-rate-limit', '--disable-gpu-vsync'])
  const context = await browser.newContext({ viewport: { width: 1000, height: 700 } })
  // A blank tab holds the window open: starting a new one would take a core from the measurement.
  await context.newPage()
  const server = await serve((path) => {
    const [, name, ...rest] = path.split('/')
    return builds.get(name)?.get(rest.join('/'))
  }, HEADERS)

  /** Gives `measure` a fresh page of the subject. An error in the page, or a long wait, throws. */
  async function withPage(subject, measure, seconds = 60) {
    if (!builds.has(subject)) builds.set(subject, await buildPage(subject, flags))
    const page = await context.newPage()
    let timer
    const failure = new Promise((_, reject) => {
      page.on('pageerror', (cause) => reject(new Error(`${subject} threw`, { cause })))
      timer = setTimeout(reject, seconds * 1000, new TooSlow(`${subject} took over ${seconds} s`))
    })
    try {
      const measured = page.goto(`${server.url}/${subject}/`).then(() => measure(page))
      return await Promise.race([measured, failure])
    } finally {
      clearTimeout(timer)
      await page.close()
    }
  }

  return {
    version: browser.version(),
    withPage,
    async close() {
      await browser.close()
      server.close()
    },
  }
}
