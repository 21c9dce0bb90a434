const given = new Set<string>()

/** Once for each message, since a preview renders at every key. */
export function warn(message: string): void {
  if (!given.has(message)) console.warn(`mdinput: ${message}`)
  given.add(message)
}
