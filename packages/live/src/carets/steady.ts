import { Transaction, type Extension } from '@codemirror/state'
import { EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view'
import { listen } from '@mdinput/dom'
import { look } from '../format/look'
import { scrollBy, totalScroll, visibleBand } from './scrolling'

/**
 * Which edge of the caret's line to keep still, and its `y` in the window. After a jump to a place out of
 * sight, `y` is unset until the view has scrolled. `reveals` says that the caret also has to be in sight.
 */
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
  /** `totalScroll` after our last correction. If it changes, the writer has scrolled. */
  #scrolled = 0
  #frame?: number

  get extension(): Extension {
    return [
      ViewPlugin.define((view) => {
        this.#view = view
        const letGo = (): void => void (this.#hold = undefined)
        const scroll = (): void => {
          if (this.#hold?.y !== undefined && !this.#frame && totalScroll(view) !== this.#scrolled)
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
    // Page Up and Page Down bring a scroll effect of their own, which must not be corrected.
    const isStep =
      !tr.docChanged &&
      !(tr.selection && tr.effects[0]) &&
      view.viewport.from <= head &&
      head <= view.viewport.to
    const block = isStep ? view.lineBlockAt(head) : undefined
    // When the caret enters a formula or a diagram from below, keep its bottom edge still.
    const edge = block && tr.newDoc.lineAt(head).from > block.from ? 'bottom' : 'top'
    const y = block && view.documentTop + block[edge]
    const { top, bottom } = block ? visibleBand(view) : { top: 0, bottom: 0 }
    const isSeen = y !== undefined && top <= y && y <= bottom
    const reveals = tr.scrollIntoView || !!(tr.selection && tr.effects[0])
    // A command sets the selection first and scrolls second. Keep the position from the first step.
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
    if (Math.abs(drift) >= 1) scrollBy(view, drift)
    const block = view.lineBlockAt(head)
    const { top, bottom } = visibleBand(view)
    const isWhole = view.documentTop + block.top >= top && view.documentTop + block.bottom <= bottom
    const caret = hold.reveals && !isWhole && view.coordsAtPos(head, assoc || undefined)
    if (caret)
      scrollBy(view, Math.min(caret.top - top, Math.max(0, caret.bottom - bottom + MARGIN)))
    hold.y = lineY()
    this.#scrolled = totalScroll(view)
  }
}
