import type { Host } from '@mdinput/ui'
import * as Y from 'yjs'
import type { Sync } from '../text/sync'
import { Layer } from './layer'
import { colourOf, peersIn, type Awareness, type Changed, type User } from './peers'

/** Tells the others where this writer is, and draws where they are. */
export class Presence {
  #awareness?: Awareness
  #layer?: Layer
  /** What was last published. */
  #cursor?: object
  #user = ''

  constructor(
    private host: Host,
    private sync: Sync,
  ) {}

  /** Takes in the options of a render. */
  follow({ awareness, user }: { awareness?: Awareness | null; user?: User }): void {
    const { surface } = this.host
    if (this.#awareness !== (awareness ?? undefined)) {
      this.destroy()
      this.#awareness = awareness ?? undefined
      awareness?.on('change', this.#changed)
    }
    if (!awareness) return
    if (user && this.#user !== (this.#user = JSON.stringify([user.name, user.color]))) {
      const color = colourOf(user.color, awareness.clientID)
      // y-codemirror.next takes this for selections.
      const colorLight = `color-mix(in srgb, ${color} 20%, transparent)`
      const others = awareness.getLocalState()?.user as object | undefined
      awareness.setLocalStateField('user', { ...others, name: user.name, color, colorLight })
    }
    if (!this.#cursor) this.#publish()
    if (this.#layer?.element === surface.element) return
    this.#layer?.destroy()
    this.#layer = surface.element ? new Layer(surface, () => this.sync.schedule()) : undefined
    this.sync.schedule()
  }

  moved(): void {
    this.#publish()
    if (this.#layer?.isEmpty === false) this.sync.schedule()
  }

  draw(): void {
    const { sync } = this
    if (!this.#awareness) return
    this.#layer?.draw(
      peersIn(this.#awareness, sync.ytext).map((peer) => ({
        ...peer,
        anchor: sync.positionOf(peer.anchor),
        head: sync.positionOf(peer.head),
      })),
    )
  }

  destroy(): void {
    const awareness = this.#awareness
    awareness?.off('change', this.#changed)
    // Another field may have the awareness by now.
    if (this.#cursor && awareness?.getLocalState()?.cursor === this.#cursor)
      awareness.setLocalStateField('cursor', null)
    this.#layer?.destroy()
    this.#awareness = this.#layer = this.#cursor = undefined
    this.#user = ''
  }

  #changed = ({ added, updated, removed }: Changed): void => {
    if ([...added, ...updated, ...removed].some((id) => id !== this.#awareness?.clientID))
      this.sync.schedule()
  }

  #publish(): void {
    const { sync } = this
    const { field, surface, control } = this.host
    const awareness = this.#awareness
    // Until the field has had the focus, the writer has no caret.
    if (!awareness || !control.entered || surface.composing) return
    const [anchor, head] = sync
      .indexesOf(field.selection[0]!)
      .map((index) => Y.createRelativePositionFromTypeIndex(sync.ytext, index))
    const cursor = { anchor, head }
    // A position holds on to the character after it, so typing sends none.
    if (JSON.stringify(cursor) === JSON.stringify(awareness.getLocalState()?.cursor)) return
    awareness.setLocalStateField('cursor', (this.#cursor = cursor))
  }
}
