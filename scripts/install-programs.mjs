import { spawnSync } from 'node:child_process'
import { existsSync, readFileSync } from 'node:fs'
import { dirname, join } from 'node:path'
import {
  findChromium,
  findFirefox,
  findWebKitDriver,
  onPath,
  requireFromE2e,
} from './find-browser.mjs'
import { run } from './run.mjs'

const FONTS = ['fonts-dejavu-core', 'fonts-liberation', 'fonts-noto-cjk', 'fonts-noto-color-emoji']

// Not its derivatives: Ubuntu's browser packages only point at snaps.
const isDebian =
  existsSync('/etc/os-release') && /^ID=debian$/m.test(readFileSync('/etc/os-release', 'utf8'))
const isRoot = process.getuid?.() === 0

/** Without a terminal nobody can answer sudo's password prompt. */
const canSudo = () =>
  Boolean(onPath('sudo')) && (process.stdin.isTTY || spawnSync('sudo', ['-n', 'true']).status === 0)

const isInstalled = (name) =>
  spawnSync('dpkg-query', ['-W', '-f=${db:Status-Status}', name], { encoding: 'utf8' }).stdout ===
  'installed'

function aptGet(...args) {
  const command = ['DEBIAN_FRONTEND=noninteractive', 'apt-get', '-qq', ...args]
  if (isRoot) run('env', command)
  else run('sudo', ['env', ...command])
}

function aptInstall(missing) {
  if (missing.length === 0) return
  if (!isRoot && !canSudo()) return console.warn(`No right to install ${missing.join(', ')}.`)
  console.log(`Installing ${missing.join(', ')}`)
  aptGet('update')
  aptGet('install', '-y', '--no-install-recommends', ...missing)
}

function installDebianPackages(allEngines) {
  const missing = [
    ...FONTS.filter((name) => !isInstalled(name)),
    !findChromium() && 'chromium',
    allEngines && !findFirefox() && 'firefox-esr',
    allEngines && !findWebKitDriver() && 'webkit2gtk-driver',
    allEngines && !onPath('Xvfb') && 'xvfb',
  ]
  aptInstall(missing.filter(Boolean))
}

function downloadChromium() {
  const cli = join(dirname(requireFromE2e.resolve('playwright-core/package.json')), 'cli.js')
  run(process.execPath, [cli, 'install', '--no-shell', 'chromium'])
}

/** Leaves the machine with Chromium and the tests' fonts, and on request Firefox and WebKit. */
export function installBrowsers({ allEngines }) {
  if (isDebian) installDebianPackages(allEngines)
  if (!findChromium()) downloadChromium()
  if (allEngines && !(findFirefox() && findWebKitDriver() && onPath('Xvfb'))) {
    throw new Error('Install Firefox, WebKitWebDriver and Xvfb: only on Debian is it done for you.')
  }
}

/** A desktop with input methods and a screen reader, for apps/e2e/real-input. */
const REAL_INPUT = [
  ...['xvfb', 'xdotool', 'xauth', 'x11-xkb-utils', 'openbox', 'dbus-x11'],
  ...['ibus', 'ibus-gtk3', 'ibus-hangul', 'ibus-anthy', 'ibus-libpinyin'],
  ...['dconf-cli', 'libglib2.0-bin', 'orca', 'at-spi2-core', 'speech-dispatcher', 'procps'],
]

export function installRealInput() {
  if (isDebian) aptInstall(REAL_INPUT.filter((name) => !isInstalled(name)))
  if (!onPath('ibus') || !onPath('orca'))
    throw new Error(`Install ${REAL_INPUT.join(', ')}: only on Debian is it done for you.`)
}

export function installRedis() {
  if (isDebian && !onPath('redis-server')) aptInstall(['redis-server'])
  if (!onPath('redis-server'))
    throw new Error('Install redis-server: only on Debian is it done for you.')
}
