/** A range that the overlay draws with an extra class. */
export type Mark = { from: number; to: number; className: string }

/** The marks of each feature, kept apart so that one can replace its own. */
export class Marks {
  readonly layers = new Map<string, Mark[]>()
  onChange?: () => void

  set(layer: string, marks: Mark[]): void {
    if (marks.length) this.layers.set(layer, marks)
    else if (!this.layers.delete(layer)) return
    this.onChange?.()
  }
}
