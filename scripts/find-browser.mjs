import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { delimiter, join, resolve } from 'node:path'
import { root } from './source-aliases.mjs'

export const onPath = (name) =>
  (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, name))
    .find(existsSync)

/** Playwright is a dependency of apps/e2e, not of the root. */
export const requireFromE2e = createRequire(resolve(root, 'apps/e2e/package.json'))

function fromSetting(name) {
  const path = process.env[name]
  if (path && !existsSync(path)) throw new Error(`${name} is ${path}, which does not exist.`)
  return path || undefined
}

const firstOnPath = (...names) => names.map(onPath).find(Boolean)
const firstThere = (...paths) => paths.find(existsSync)

const inWindowsPrograms = (path) =>
  ['PROGRAMFILES', 'PROGRAMFILES(X86)', 'LOCALAPPDATA']
    .filter((name) => process.env[name])
    .map((name) => join(process.env[name], path))

export const findChromium = () =>
  fromSetting('CHROMIUM_PATH') ??
  firstOnPath('chromium', 'google-chrome', 'google-chrome-stable', 'chromium-browser') ??
  firstThere(
    '/opt/google/chrome/chrome',
    '/Applications/Google Chrome.app/Contents/MacOS/Google Chrome',
    '/Applications/Chromium.app/Contents/MacOS/Chromium',
    ...inWindowsPrograms('Google/Chrome/Application/chrome.exe'),
  ) ??
  firstThere(requireFromE2e('playwright-core').chromium.executablePath())

export const findFirefox = () =>
  fromSetting('FIREFOX_PATH') ??
  firstOnPath('firefox-esr', 'firefox') ??
  firstThere(
    '/Applications/Firefox.app/Contents/MacOS/firefox',
    ...inWindowsPrograms('Mozilla Firefox/firefox.exe'),
  )

export const findWebKitDriver = () => fromSetting('WEBKIT_DRIVER_PATH') ?? onPath('WebKitWebDriver')
