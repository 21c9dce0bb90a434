import type { EditorView } from '@codemirror/view'

/**
 * Chromium works out the caret of a composition's first step before `compositionstart`, as a count
 * of the letters on the page. If markers show or hide in that event, the caret lands somewhere else,
 * and CodeMirror loses track of the composition. This puts the caret back after the composed text.
 *
 * Make it before the view: mutation observers are called in the order of their creation.
 */
export class FirstCaret {
  #caret?: { node: Node; offset: number }
  #observer = new MutationObserver((records) => {
    this.stop()
    const text = this.composed()
    const written = records
      .flatMap(({ target, addedNodes }) => [target, ...addedNodes])
      .find((node) => node.isConnected && node.nodeValue?.includes(text))
    if (!written) return
    // Where the same letters stand twice, the ones at the caret are the composed ones.
    const at = written === this.#caret?.node ? this.#caret.offset : 0
    const from = written.nodeValue!.lastIndexOf(text, at)
    if (from >= 0) written.ownerDocument!.getSelection()?.collapse(written, from + text.length)
  })

  constructor(private composed: () => string) {}

  /** Watches for the browser's next edit. */
  watch(view: EditorView): void {
    this.#caret = view.domAtPos(view.state.selection.main.head, -1)
    this.#observer.observe(view.contentDOM, { subtree: true, childList: true, characterData: true })
  }

  stop(): void {
    this.#observer.disconnect()
  }
}
