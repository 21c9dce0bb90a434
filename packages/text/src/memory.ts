let active: Memory | undefined
/** Serves calls from outside any field. Held weakly, so that it keeps no text alive. */
let common: WeakRef<Memory> | undefined

/**
 * How one text is read, and what was last worked out about it, such as its syntax tree, for its next
 * version to reuse. Stylers are pure and are given no such thing, so a field lends its own for the
 * length of a call.
 */
export class Memory {
  /** Where the writer is typing, or -1. That line may be read as what it is about to become. */
  caret = -1
  #dialect?: object
  #slots = new Map<() => unknown, unknown>()

  constructor(dialect?: object) {
    this.#dialect = dialect
  }

  /** The syntax that the text is read by, for a parser to make sense of. */
  get dialect(): object | undefined {
    return this.#dialect
  }

  set dialect(dialect: object | undefined) {
    if (dialect !== this.#dialect) this.#slots.clear()
    this.#dialect = dialect
  }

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

export function withCaret<Result>(caret: number, work: () => Result): Result {
  const memory = currentMemory()
  const outer = memory.caret
  memory.caret = caret
  try {
    return work()
  } finally {
    memory.caret = outer
  }
}
