declare const process: { env: { NODE_ENV?: string } }

let warned = false

export const warnOfLateAnswer = (): void => {
  if (warned) return
  warned = true
  try {
    if (process.env.NODE_ENV === 'production') return
  } catch {
    // With no bundler to fill that in, there is no development build either.
    return
  }
  console.warn(
    'mdinput: `value` came back late, so keys were taken back meanwhile. If the parent debounces, ' +
      'throttles or uses a transition, set `optimistic`.',
  )
}
