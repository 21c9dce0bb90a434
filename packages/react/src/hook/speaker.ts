/** In milliseconds: long enough for a screen reader to hear of it, and then it is not to be found. */
const LIFETIME = 3000

/** Has a screen reader say things that nobody needs to see. That takes no render. */
export class Speaker {
  /** An element within a live region. */
  readonly ref: { current: HTMLDivElement | null } = { current: null }
  #timer?: ReturnType<typeof setTimeout>

  speak(text: string): void {
    const region = this.ref.current
    if (!region) return
    // A new element, so that the same words are said again.
    const words = region.ownerDocument.createElement('div')
    words.textContent = text
    region.replaceChildren(words)
    clearTimeout(this.#timer)
    // Through the ref, or the timer would keep an unmounted field in memory.
    this.#timer = setTimeout(() => this.ref.current?.replaceChildren(), LIFETIME)
  }
}
