let active: Memory | undefined
/** Serves calls from outside any field. Held weakly, so that it keeps no text alive. */
let common: WeakRef<Memory> | undefined

/**
 * What was last worked out about one text, such as its syntax tree, for its next version to reuse.
 * Stylers are pure and are given no such thing, so a field lends its own for the length of a call.
 */
export class Memory {
  #slots = new Map<() => unknown, unknown>()

  lend<Result>(work: () => Result): Result {
    const outer = active
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- lending it is the point
    active = this
    try {
      return work()
    } finally {
      active = outer
    }
  }

  /** The object that `make` made for this memory, the first time that it was asked for. */
  slot<Slot>(make: () => Slot): Slot {
    if (!this.#slots.has(make)) this.#slots.set(make, make())
    return this.#slots.get(make) as Slot
  }
}

export const currentMemory = (): Memory => {
  const memory = active ?? common?.deref()
  return memory ?? (common = new WeakRef(new Memory())).deref()!
}
