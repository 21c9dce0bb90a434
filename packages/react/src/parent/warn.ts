declare const process: { env: { NODE_ENV?: string } }

let warned = false

export const warnOfLateAnswer = (): void => {
  try {
    if (process.env.NODE_ENV !== 'production' && !warned) {
      warned = true
      console.warn(
        'mdinput: `value` came back late, so keys were taken back meanwhile. If the parent ' +
          'debounces, throttles or uses a transition, set `optimistic`.',
      )
    }
  } catch {
    // With no bundler to fill in `process.env`, there is no development build either.
  }
}
