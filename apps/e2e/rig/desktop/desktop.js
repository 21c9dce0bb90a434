import { execFile, spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { vi } from 'vitest'
import { startDisplay } from './display.js'

/** Tries until `attempt` stops throwing, for a program that is still starting. */
export const whenReady = (attempt) => vi.waitFor(attempt, { timeout: 60_000, interval: 100 })

/** A private Linux desktop: an X server, a session bus, a window manager and a home folder. */
export async function startDesktop(settings) {
  const home = mkdtempSync(join(tmpdir(), 'mdinput-desktop-'))
  const display = await startDisplay('1280x960')
  const env = {
    // Anthy and Orca need the system's own Python.
    PATH: `/usr/bin:/bin:${process.env.PATH}`,
    HOME: home,
    XDG_RUNTIME_DIR: home,
    LANG: 'C.UTF-8',
    DISPLAY: display.DISPLAY,
    ...settings,
  }
  const started = []

  /** Runs a program to its end, and gives its output. */
  const run = async (command, ...args) =>
    (await promisify(execFile)(command, args, { env, timeout: 60_000 })).stdout.trim()

  /** Starts a program that lasts as long as the desktop. Its children end with it. */
  async function start(command, args = [], output = 'ignore') {
    const child = spawn(command, args, { env, detached: true, stdio: ['ignore', output, 'ignore'] })
    await once(child, 'spawn').catch((cause) => {
      throw new Error(`No ${command}: run \`node scripts/setup.mjs --real-input\`.`, { cause })
    })
    started.unshift(child)
    return child
  }

  function stop() {
    for (const { pid } of started) {
      try {
        process.kill(-pid, 'SIGKILL')
      } catch (error) {
        if (error.code !== 'ESRCH') throw error
      }
    }
    display.stop()
    rmSync(home, { recursive: true, force: true, maxRetries: 5 })
  }

  try {
    const bus = await start('dbus-daemon', ['--session', '--nofork', '--print-address'], 'pipe')
    env.DBUS_SESSION_BUS_ADDRESS = String(await once(bus.stdout, 'data')).trim()
    await start('openbox')
    await whenReady(() => run('xdotool', 'get_num_desktops'))
  } catch (error) {
    stop()
    throw error
  }
  return { home, env, run, start, stop }
}
