import { setTimeout as wait } from 'node:timers/promises'

/** Loopback is too quick and too reliable to show progress or a retry, so `?network=` spoils it. */
export function simulateNetwork() {
  const failedOnce = new Set()
  return async ({ name, query }) => {
    if (query.get('network') === 'slow') await wait(4000)
    if (query.get('network') === 'flaky' && !failedOnce.delete(name)) {
      failedOnce.add(name)
      throw new Error('The server is busy. Try again.')
    }
  }
}
