import { listen } from '@mdinput/dom'
import type { Box } from '@mdinput/field'
import type { PageSurface } from '@mdinput/ui'
import { Flag, type Room } from './flag'
import type { Peer } from '@mdinput/ui'

type Drawn = { flag: Flag; boxes: [Box, Box]; head: number; time: number }

/** Finding a position lays text out. One that was far from the view and has hardly moved can wait. */
const FAR = { pixels: 300, characters: 200, milliseconds: 1000 }

const NOWHERE: Box = { left: 0, top: 0, height: 0 }

/** Lies over a surface, whichever it is, and holds the flags of the peers. */
export class Layer {
  readonly element: HTMLElement
  #frame = document.createElement('div')
  #content = document.createElement('div')
  #drawn = new Map<number, Drawn>()
  #stops: (() => void)[]

  /** `stale` asks for another `draw`. */
  constructor(
    private surface: PageSurface,
    stale: () => void,
  ) {
    const element = (this.element = surface.element!)
    this.#frame.className = 'md-peers'
    this.#frame.setAttribute('aria-hidden', 'true')
    this.#frame.style.cssText =
      'position: absolute; z-index: 2; pointer-events: none; contain: strict'
    this.#content.style.cssText = 'position: absolute; left: 0; top: 0'
    this.#frame.append(this.#content)
    const moved = (): void => {
      if (this.isEmpty) return
      this.#followScroll()
      stale()
    }
    const observer = typeof ResizeObserver === 'undefined' ? undefined : new ResizeObserver(moved)
    observer?.observe(element)
    this.#stops = [
      listen(element.parentElement ?? element, { scroll: moved }, true),
      () => observer?.disconnect(),
    ]
  }

  get isEmpty(): boolean {
    return !this.#drawn.size
  }

  /** The peers' positions are those of the field. */
  draw(peers: readonly Peer[]): void {
    const { element, surface } = this
    const old = this.#drawn
    this.#drawn = new Map()
    if (!peers.length) return this.#frame.remove()
    // All is read before anything is written.
    const { offsetLeft, offsetTop, clientLeft, clientTop, clientWidth, clientHeight } = element
    const room = this.#room()
    const time = Date.now()
    // A hidden field has no layout, and neither has jsdom.
    const boxAt = (at: number): Box => (clientWidth ? surface.boxAt(at) : NOWHERE)
    for (const { id, anchor, head } of peers) {
      const last = old.get(id)
      if (last && anchor === head && canWait(last, head, room, time)) this.#drawn.set(id, last)
      else {
        const start = boxAt(Math.min(anchor, head))
        const end = anchor === head ? start : boxAt(Math.max(anchor, head))
        this.#drawn.set(id, { flag: last?.flag ?? new Flag(), boxes: [start, end], head, time })
      }
    }
    this.#followScroll()
    Object.assign(this.#frame.style, {
      left: `${offsetLeft + clientLeft}px`,
      top: `${offsetTop + clientTop}px`,
      width: `${clientWidth}px`,
      height: `${clientHeight}px`,
    })
    for (const child of [...this.#content.children])
      if (![...this.#drawn.values()].some(({ flag }) => flag.element === child)) child.remove()
    for (const peer of peers) {
      const drawn = this.#drawn.get(peer.id)!
      if (drawn === old.get(peer.id)) continue
      drawn.flag.show(peer, drawn.boxes, room)
      if (!drawn.flag.element.parentNode) this.#content.append(drawn.flag.element)
    }
    if (!this.#frame.isConnected) element.parentElement?.append(this.#frame)
  }

  destroy(): void {
    for (const stop of this.#stops) stop()
    this.#frame.remove()
  }

  #followScroll(): void {
    const { scrollLeft, scrollTop } = this.element
    this.#content.style.translate = `${-scrollLeft}px ${-scrollTop}px`
  }

  #room(): Room {
    const { element } = this
    const { paddingLeft, paddingRight } = getComputedStyle(element)
    const scroller = this.surface.scroller!
    return {
      left: parseFloat(paddingLeft) || 0,
      right: element.scrollWidth - (parseFloat(paddingRight) || 0),
      top: scroller.scrollTop,
      bottom: scroller.scrollTop + scroller.clientHeight,
    }
  }
}

const canWait = ({ boxes: [start, end], head, time }: Drawn, at: number, room: Room, now: number) =>
  (end.top < room.top - FAR.pixels || start.top > room.bottom + FAR.pixels) &&
  Math.abs(at - head) < FAR.characters &&
  now - time < FAR.milliseconds
