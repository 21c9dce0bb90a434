/** A cache that forgets what one finished render did not ask for. */
export class Memo<Value> {
  private used = new Map<string, Value>()
  private older = new Map<string, Value>()

  get(key: string, compute: () => Value): Value {
    let value = this.used.get(key)
    if (value === undefined) this.used.set(key, (value = this.older.get(key) ?? compute()))
    return value
  }

  find(key: string): Value | undefined {
    return this.used.get(key) ?? this.older.get(key)
  }

  set(key: string, value: Value): void {
    this.used.set(key, value)
  }

  forget(key: string): void {
    this.used.delete(key)
    this.older.delete(key)
  }

  sweep(): void {
    this.older = this.used
    this.used = new Map()
  }
}
