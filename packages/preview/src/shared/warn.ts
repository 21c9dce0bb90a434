declare const process: { env: { NODE_ENV?: string } }

const given = new Set<string>()

/** Once for each message, since a preview renders at every key. */
export function warn(message: string): void {
  if (!given.has(message)) console.warn(`mdinput: ${message}`)
  given.add(message)
}

export function isDevelopment(): boolean {
  try {
    return process.env.NODE_ENV !== 'production'
  } catch {
    // With no bundler to fill in `process.env`, there is no development build either.
    return false
  }
}
