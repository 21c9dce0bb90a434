/** A cache that forgets what one finished render did not ask for. */
export class Memo<Value> {
  private used = new Map<string, Value>()
  private older = new Map<string, Value>()

  get(key: string, compute: () => Value): Value {
    let value = this.used.get(key)
    if (value === undefined) this.used.set(key, (value = this.older.get(key) ?? compute()))
    return value
  }

  has(key: string): boolean {
    return this.used.has(key) || this.older.has(key)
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
