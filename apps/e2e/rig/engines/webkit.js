import { spawn } from 'node:child_process'
import { vi } from 'vitest'
import { findWebKitDriver } from '../../../../scripts/find-browser.mjs'
import { startDisplay } from '../desktop/display.js'
import { freePort } from '../serve.js'

const [DOWN, UP] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }))

/** WebDriver names keys by private-use characters. */
const KEYS = {
  Backspace: '\uE003',
  Tab: '\uE004',
  Enter: '\uE006',
  '\n': '\uE006',
  Shift: '\uE008',
  Control: '\uE009',
  Alt: '\uE00A',
  Escape: '\uE00C',
  Space: ' ',
  PageUp: '\uE00E',
  PageDown: '\uE00F',
  End: '\uE010',
  Home: '\uE011',
  ArrowLeft: '\uE012',
  ArrowUp: '\uE013',
  ArrowRight: '\uE014',
  ArrowDown: '\uE015',
  Delete: '\uE017',
  F8: '\uE038',
  F10: '\uE03A',
  Meta: '\uE03D',
}
const down = (key) => ({ type: 'keyDown', value: KEYS[key] ?? key })
const up = (key) => ({ type: 'keyUp', value: KEYS[key] ?? key })

/** What the driver says once a page's process has crashed, which also ends the session. */
const CRASHED = /invalid session id|page crash/

export async function launch() {
  const executable = findWebKitDriver()
  if (!executable) throw new Error('No WebKit: run `node scripts/setup.mjs --all-engines`.')
  // WebKitGTK has no headless mode.
  const { DISPLAY, stop: stopDisplay } = await startDisplay('1920x1400')
  const port = await freePort()
  const driver = spawn(executable, [`--port=${port}`], {
    env: { ...process.env, DISPLAY, NO_AT_BRIDGE: '1' },
    stdio: 'ignore',
  })
  function stopProcesses() {
    driver.kill()
    stopDisplay()
  }

  async function request(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`
    const signal = AbortSignal.timeout(60_000)
    const response = await fetch(url, { method, body: JSON.stringify(body), signal })
    const { value } = await response.json()
    if (!response.ok) throw new Error(`WebKit: ${value.error}: ${value.message}`)
    return value
  }

  let sessionId
  async function startSession() {
    sessionId ??= (await request('POST', '/session', { capabilities: {} })).sessionId
  }
  await vi
    .waitFor(() => request('GET', '/status'), { timeout: 30_000 })
    .then(startSession)
    .catch((error) => {
      stopProcesses()
      throw error
    })
  async function send(method, path, body) {
    try {
      if (sessionId) return await request(method, `/session/${sessionId}${path}`, body)
    } catch (error) {
      if (!CRASHED.test(error.message)) throw error
      sessionId = undefined
      console.warn(`${error.message}. The next test gets a new session.`)
    }
    throw new Error('WebKit crashed.')
  }
  function unlessCrashed(error) {
    if (sessionId) throw error
  }
  const act = (type, actions) =>
    send('POST', '/actions', { actions: [{ type, id: type, actions }] })
  const evaluate = (expression) =>
    send('POST', '/execute/sync', { script: `return ${expression}`, args: [] })
  const move = (x, y) => ({ type: 'pointerMove', x, y })

  // A session has one window, which each test file takes in its turn.
  const page = {
    goto: (url) => send('POST', '/url', { url }),
    evaluate,
    press: (keys) => act('key', [...keys.map(down), ...keys.toReversed().map(up)]),
    type: (text) =>
      act(
        'key',
        [...text].flatMap((key) => [down(key), up(key)]),
      ),
    moveTo: (x, y) => act('pointer', [move(x, y)]),
    clickAt: (x, y, count = 1) =>
      act('pointer', [move(x, y), ...Array(count).fill([DOWN, UP]).flat()]),
    drag: (first, ...rest) =>
      act('pointer', [move(...first), DOWN, ...rest.map((point) => move(...point)), UP]),
    screenshot: async () => Buffer.from(await send('GET', '/screenshot'), 'base64'),
    // WebDriver sizes the window, which also holds the browser's own toolbar.
    viewport: (width, height) =>
      vi.waitFor(
        async () => {
          const [innerWidth, innerHeight] = await evaluate('[innerWidth, innerHeight]')
          if (innerWidth === width && innerHeight === height) return
          const outer = await send('GET', '/window/rect')
          await send('POST', '/window/rect', {
            width: outer.width + width - innerWidth,
            height: outer.height + height - innerHeight,
          })
          throw new Error(`WebKit's viewport stays at ${innerWidth}×${innerHeight}.`)
        },
        { timeout: 15_000, interval: 100 },
      ),
    recover: startSession,
    close: () => page.goto('about:blank').catch(unlessCrashed),
  }
  return {
    newPage: () => startSession().then(() => page),
    close: () => send('DELETE', '').catch(unlessCrashed).finally(stopProcesses),
  }
}
