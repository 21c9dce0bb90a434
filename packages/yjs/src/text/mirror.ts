import { applyChange, changeBetween, endOf, withLineFeeds } from '@mdinput/text'
import type { Change, Patch } from '@mdinput/text'
import type * as Y from 'yjs'

/** An embed takes one place in a `Y.Text`, so it has to take one in the field. */
const EMBED = '\ufffc'

type Step = { insert?: unknown; retain?: number; delete?: number }

const textOf = ({ insert }: Step): string => (typeof insert === 'string' ? insert : EMBED)

export const contentOf = (ytext: Y.Text): string => {
  const text = ytext.toString()
  return text.length === ytext.length ? text : (ytext.toDelta() as Step[]).map(textOf).join('')
}

/**
 * A `Y.Text` as a field has it: with line feeds only. Another client may have written CRLF, which is
 * left as it is, so the two count positions differently.
 */
export class Mirror {
  #raw: string
  #text: string

  constructor(readonly ytext: Y.Text) {
    this.#raw = contentOf(ytext)
    this.#text = withLineFeeds(this.#raw)
  }

  get text(): string {
    return this.#text
  }

  /** Whether an edit may come out otherwise than it was written, as a line feed after a CR does. */
  get isIrregular(): boolean {
    return this.#raw.includes('\r')
  }

  /** Takes in what has happened to the `Y.Text`, and gives it as a change of `text`. */
  follow(delta: readonly Step[]): Change {
    const patches: Patch[] = []
    let at = 0
    for (const step of delta) {
      if (step.retain !== undefined) {
        at += step.retain
        continue
      }
      let last = patches.at(-1)
      if (!last || endOf(last) < at) patches.push((last = { from: at, removed: '', inserted: '' }))
      if (step.delete) last.removed += this.#raw.slice(at, (at += step.delete))
      else last.inserted += textOf(step)
    }
    return this.#become(applyChange(this.#raw, patches), patches)
  }

  /** Yjs spoils a surrogate pair that an edit splits, and tells nobody. This finds that. */
  check(): Change {
    const raw = contentOf(this.ytext)
    return raw === this.#raw ? [] : this.#become(raw)
  }

  /** Makes a change of `text` in the `Y.Text`. Gives what came out otherwise, if anything did. */
  write(change: Change, origin: object): Change {
    const { ytext } = this
    const patches = change.map((patch) => {
      const from = this.toIndex(patch.from)
      return { ...patch, from, removed: this.#raw.slice(from, this.toIndex(endOf(patch))) }
    })
    const raw = applyChange(this.#raw, patches)
    this.#text = this.isIrregular ? applyChange(this.#text, change) : raw
    // Before the transaction, as an observer of it may edit in turn.
    this.#raw = raw
    const amiss = this.isIrregular ? this.#become(raw) : []
    ytext.doc!.transact(() => {
      for (const { from, removed, inserted } of patches.reverse()) {
        // In this order, what a peer types at the end of the old text stays behind the new.
        if (inserted) ytext.insert(from, inserted)
        if (removed) ytext.delete(from + inserted.length, removed.length)
      }
    }, origin)
    return amiss
  }

  toIndex(position: number): number {
    const raw = this.#raw
    if (raw.length === this.#text.length) return position
    for (let at = raw.indexOf('\r\n'); at >= 0 && at < position; at = raw.indexOf('\r\n', at + 2))
      position++
    return position
  }

  toPosition(index: number): number {
    const raw = this.#raw
    if (raw.length === this.#text.length) return index
    return index - (raw.slice(0, index + 1).match(/\r\n/g)?.length ?? 0)
  }

  #become(raw: string, patches?: Change): Change {
    const [before, wasRegular] = [this.#text, !this.isIrregular]
    this.#raw = raw
    this.#text = withLineFeeds(raw)
    return patches && wasRegular && !this.isIrregular ? patches : changeBetween(before, this.#text)
  }
}
