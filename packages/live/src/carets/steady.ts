import { Transaction, type Extension } from '@codemirror/state'
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { listen, parentOf } from '@mdinput/dom'
import { look } from '../format/look'

/** The edge of the caret's line that is held, and where in the window. That is not known until a jump has landed. */
type Hold = { edge: 'top' | 'bottom'; y?: number; reveals: boolean }

/** In pixels. */
const MARGIN = 5

/**
 * Keeps the caret's line where it is on screen, while markers show and hide above it, and while
 * pictures and formulas arrive. It lets go when the writer scrolls.
 */
export class Steadiness {
  #view!: EditorView
  #hold?: Hold
  /** The sum of the scroll offsets as we last saw them. Any other is the writer's doing. */
  #scrolled = 0
  #frame?: number

  get extension(): Extension {
    return [
      ViewPlugin.define((view) => {
        this.#view = view
        const letGo = (): void => void (this.#hold = undefined)
        const scroll = (): void => {
          if (this.#hold?.y !== undefined && !this.#frame && this.#offsets() !== this.#scrolled)
            letGo()
        }
        const stops = [
          listen(view.dom.ownerDocument, { scroll, wheel: letGo, touchmove: letGo }, true),
          listen(view.scrollDOM, { scroll }, true),
          () => cancelAnimationFrame(this.#frame ?? 0),
        ]
        return { destroy: () => stops.forEach((stop) => stop()) }
      }),
      EditorView.updateListener.of((update) => this.#measured(update)),
    ]
  }

  /** Hears of each transaction before the view has it. */
  note(tr: Transaction): void {
    const { active, frozen, opened } = tr.state.field(look)
    const before = tr.startState.field(look)
    const view = this.#view
    if (!active || frozen || tr.annotation(Transaction.remote)) return void (this.#hold = undefined)
    const reopens = opened !== before.opened && (before.frozen || !before.active)
    if (!tr.selection && !tr.scrollIntoView && !reopens)
      return void (tr.docChanged && (this.#hold = undefined))
    const { head } = tr.newSelection.main
    // A key that turns a page says for itself where the caret is to be.
    const isStep =
      !tr.docChanged &&
      !(tr.selection && tr.effects[0]) &&
      view.viewport.from <= head &&
      head <= view.viewport.to
    const block = isStep ? view.lineBlockAt(head) : undefined
    // A drawn block that is entered from below opens upwards.
    const edge = block && tr.newDoc.lineAt(head).from > block.from ? 'bottom' : 'top'
    const y = block && view.documentTop + block[edge]
    const { top, bottom } = block ? this.#sight() : { top: 0, bottom: 0 }
    const isSeen = y !== undefined && top <= y && y <= bottom
    const reveals = tr.scrollIntoView || !!(tr.selection && tr.effects[0])
    // A command selects and reveals in two steps.
    if (this.#frame && this.#hold && !tr.selection) return void (this.#hold.reveals ||= reveals)
    this.#hold = isSeen || reveals ? { edge, y: isSeen ? y : undefined, reveals } : undefined
  }

  #measured({ transactions, heightChanged }: ViewUpdate): void {
    if (!this.#hold) return
    if (!transactions[0]) return void (heightChanged && this.#keep())
    // CodeMirror has asked for its frame by now, so this comes after its measuring.
    this.#frame ??= requestAnimationFrame(() => {
      this.#keep()
      this.#frame = undefined
    })
  }

  #keep(): void {
    const hold = this.#hold
    const view = this.#view
    if (!hold) return
    const { head, assoc } = view.state.selection.main
    const lineY = (): number => view.documentTop + view.lineBlockAt(head)[hold.edge]
    const drift = lineY() - (hold.y ?? lineY())
    if (Math.abs(drift) >= 1) this.#scrollBy(drift)
    const block = view.lineBlockAt(head)
    const { top, bottom } = this.#sight()
    const isWhole = view.documentTop + block.top >= top && view.documentTop + block.bottom <= bottom
    const caret = hold.reveals && !isWhole && view.coordsAtPos(head, assoc || undefined)
    if (caret)
      this.#scrollBy(Math.min(caret.top - top, Math.max(0, caret.bottom - bottom + MARGIN)))
    hold.y = lineY()
    this.#scrolled = this.#offsets()
  }

  /** The part of the window in which the text can be seen. */
  #sight(): { top: number; bottom: number } {
    const { scrollDOM } = this.#view
    const { top, bottom } = scrollDOM.getBoundingClientRect()
    return {
      top: Math.max(0, top),
      bottom: Math.min(bottom, scrollDOM.ownerDocument.defaultView!.innerHeight),
    }
  }

  *#boxes(): Generator<Element> {
    for (let box: Element | null = this.#view.scrollDOM; box; box = parentOf(box)) yield box
  }

  #offsets(): number {
    return [...this.#boxes()].reduce((sum, { scrollTop }) => sum + scrollTop, 0)
  }

  /** Scrolls the nearest boxes that can, until all the pixels are made up for. */
  #scrollBy(pixels: number): void {
    for (const box of this.#boxes()) {
      if (Math.abs(pixels) < 1) return
      const isPage = box === box.ownerDocument.scrollingElement
      if (!isPage && !/auto|scroll/.test(getComputedStyle(box).overflowY)) continue
      const before = box.scrollTop
      box.scrollTo({ top: before + pixels, behavior: 'instant' })
      pixels -= box.scrollTop - before
    }
  }
}
