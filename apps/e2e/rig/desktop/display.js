import { spawn } from 'node:child_process'
import { once } from 'node:events'

/** Starts an X server with no screen. Xvfb picks a free display and writes its number. */
export async function startDisplay(size) {
  const xvfb = spawn('Xvfb', ['-displayfd', '1', '-screen', '0', `${size}x24`, '-noreset'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  })
  await once(xvfb, 'spawn')
  const [number] = await once(xvfb.stdout, 'data')
  return { DISPLAY: `:${String(number).trim()}`, stop: () => xvfb.kill() }
}
