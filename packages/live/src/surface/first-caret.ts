import type { EditorView } from '@codemirror/view'

/**
 * Moves a caret that is at the start of a line into the line's first text. Firefox would compose in
 * a new text node before it, and for that CodeMirror replaces the box around the line.
 */
export const caretIntoText = (view: EditorView): void => {
  const { head } = view.state.selection.main
  const selection = view.dom.ownerDocument.getSelection()
  if (!selection?.isCollapsed || head > view.state.doc.lineAt(head).from) return
  const { node, offset } = view.domAtPos(head, 1)
  if (node.nodeValue && node !== selection.focusNode) selection.collapse(node, offset)
}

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
