import type { Box } from '@mdinput/field'
import type { Peer } from '@mdinput/ui'

// The styles are set from here, so that the hook's users need no style sheet and others get no bytes.

const part = (className: string, css: string): HTMLElement => {
  const element = Object.assign(document.createElement('span'), { className })
  element.style.cssText = `position: absolute; ${css}`
  return element
}

const place = ({ style }: HTMLElement, { left, top, height }: Box, width: number): void =>
  void Object.assign(style, {
    left: `${left}px`,
    top: `${top}px`,
    width: `${Math.max(0, width)}px`,
    height: `${Math.max(0, height)}px`,
  })

/** In pixels: the room that a name needs. */
const [NAME_HEIGHT, NAME_WIDTH] = [16, 120]

/** A name would hide the words behind it for good, so it fades once its writer has rested this long. */
const NAME_MS = 4000

/** The part of the scrolled content that can be seen, and where its lines begin and end. */
export type Room = { left: number; right: number; top: number; bottom: number }

/** One peer's caret, name and selection. */
export class Flag {
  readonly element = part('md-peer', 'left: 0; top: 0')
  #caret = part('md-peer-caret', 'background: var(--_peer); border-radius: 1px')
  #name = part(
    'md-peer-name',
    `max-width: ${NAME_WIDTH}px; padding: 0 5px; overflow: hidden; border-radius: 4px;
    box-shadow: inset 0 0 0 1px var(--_peer); color: var(--_text, CanvasText);
    background: color-mix(in srgb, var(--_peer) 22%, var(--_bg, Canvas));
    font: 600 11px / ${NAME_HEIGHT}px var(--_sans, system-ui); white-space: nowrap;
    text-overflow: ellipsis; unicode-bidi: plaintext`,
  )
  /** The first row of a selection, its last, and all between. */
  #rows = [0, 1, 2].map(() => part('md-peer-selection', 'background: var(--_peer); opacity: 0.2'))
  #at = ''
  #fade?: Animation

  constructor() {
    this.#caret.append(this.#name)
    this.element.append(...this.#rows, this.#caret)
  }

  show({ name, color, anchor, head }: Peer, [start, end]: [Box, Box], room: Room): void {
    const caret = head < anchor ? start : end
    const [first, middle, last] = this.#rows as [HTMLElement, HTMLElement, HTMLElement]
    const below = start.top + start.height
    const wraps = end.top >= below - start.height / 2
    this.element.style.setProperty('--_peer', color)
    place(this.#caret, { ...caret, left: caret.left - 1 }, 2)
    const left = wraps ? start.left : Math.min(start.left, end.left)
    place(first, { ...start, left }, wraps ? room.right - left : Math.abs(end.left - start.left))
    place(middle, { left: room.left, top: below, height: end.top - below }, room.right - room.left)
    place(last, { ...end, left: room.left }, wraps ? end.left - room.left : 0)

    const label = this.#name
    if (label.textContent !== name) label.textContent = name
    const under = caret.top - room.top < NAME_HEIGHT
    const before = room.right - caret.left < NAME_WIDTH
    label.hidden = !name
    label.style.inset = `${under ? '100%' : 'auto'} ${before ? 0 : 'auto'} ${under ? 'auto' : '100%'} ${before ? 'auto' : 0}`
    // Lines that come in above are no move of this writer's.
    if (this.#at === (this.#at = `${name} ${start.left} ${end.left}`)) return
    this.#fade?.cancel()
    this.#fade = label.animate?.(
      { opacity: 0 },
      { delay: NAME_MS, duration: 300, fill: 'forwards' },
    )
  }
}
