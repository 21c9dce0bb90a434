import { chromium } from 'playwright-core'
import { findChromium } from '../../../scripts/find-browser.mjs'

export function launchChromium(args = [], options = {}) {
  const executablePath = findChromium()
  if (!executablePath) throw new Error('No Chromium: run `node scripts/setup.mjs --browser`.')
  return chromium.launch({
    executablePath,
    // Scrollbars take room from the text, which is a thing to test.
    ignoreDefaultArgs: ['--hide-scrollbars'],
    args: [
      '--disable-quic',
      '--no-proxy-server',
      '--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1',
      ...args,
    ],
    ...options,
  })
}
