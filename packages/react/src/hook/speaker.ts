/** In milliseconds: long enough for a screen reader to hear of it, and then it is not to be found. */
const LIFETIME = 3000

/** Has a screen reader say things that nobody needs to see. That takes no render. */
export class Speaker {
  /** An element within a live region. */
  readonly ref: { current: HTMLDivElement | null } = { current: null }

  speak(text: string): void {
    const region = this.ref.current
    if (!region) return
    // A new element, so that the same words are said again.
    const words = region.ownerDocument.createElement('div')
    words.textContent = text
    region.replaceChildren(words)
    setTimeout(() => words.remove(), LIFETIME)
  }
}
