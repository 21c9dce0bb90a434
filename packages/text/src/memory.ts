let active: Memory | undefined
/** Serves calls from outside any field. Held weakly, so that it keeps no text alive. */
let common: WeakRef<Memory> | undefined

/**
 * The parse cache of one field or preview: its dialect, and what the next version of its text can reuse,
 * such as the syntax tree. Stylers are pure and get no such argument, so they find it by `currentMemory`.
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

  /** Runs `work` with this as the current memory, so that pure functions find its dialect and its parse tree. */
  withParseCache<Result>(work: () => Result): Result {
    const outer = active
    // eslint-disable-next-line @typescript-eslint/no-this-alias -- it is what `currentMemory` gives meanwhile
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
