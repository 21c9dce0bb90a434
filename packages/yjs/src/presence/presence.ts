import { withAct, type Host } from '@mdinput/ui'
import * as Y from 'yjs'
import type { Sync } from '../text/sync'
import { Layer } from './layer'
import { colourOf, ownIdIn, peersIn, type AnyAwareness, type Changed, type User } from './peers'

type Clocks = { meta?: Map<number, { clock: number }> }

const lastAwareness = new WeakMap<Y.Doc, Clocks>()

/** A new provider counts its messages from zero, and peers drop those that seem older than the last. */
function carryClock(awareness: AnyAwareness & Clocks, doc: Y.Doc): void {
  const [old, own] = [lastAwareness.get(doc), awareness].map((each) =>
    each?.meta?.get?.(doc.clientID),
  )
  if (old && own) own.clock = Math.max(own.clock, old.clock)
  lastAwareness.set(doc, awareness)
}

/** Tells the others where this writer is, and draws where they are. */
export class Presence {
  #awareness?: AnyAwareness
  #layer?: Layer
  /** What was last published. */
  #cursor?: object
  #user?: User

  constructor(
    private host: Host,
    private sync: Sync,
  ) {}

  /** Takes in the options of a render. */
  follow({ awareness, user }: { awareness?: AnyAwareness | null; user?: User }): void {
    const { surface } = this.host
    if (this.#awareness !== (awareness ?? undefined)) {
      this.destroy()
      this.#awareness = awareness ?? undefined
      if (awareness) carryClock(awareness, this.sync.ytext.doc!)
      awareness?.on('change', this.#changed)
    }
    if (!awareness) return
    const isRenamed = user?.name !== this.#user?.name || user?.color !== this.#user?.color
    const isNew = !this.#user
    this.#user = user
    if (isNew || isRenamed) this.#introduce()
    this.#restore()
    if (this.#layer?.element === surface.element) return
    this.#layer?.destroy()
    this.#layer = surface.element ? new Layer(surface, () => this.sync.schedule()) : undefined
    this.sync.schedule()
  }

  moved(): void {
    this.#publish()
    if (this.#layer?.isEmpty === false) this.sync.schedule()
  }

  /** Follows the showing of peers' edits. */
  shown(): void {
    const { sync } = this
    if (!this.#awareness) return
    // The caret may have gone with a line that a peer has moved.
    if (this.#awareness.getLocalState()?.cursor === this.#cursor) this.#publish()
    const peers = peersIn(this.#awareness, sync.ytext).map((peer) => ({
      ...peer,
      anchor: sync.positionOf(peer.anchor),
      head: sync.positionOf(peer.head),
    }))
    this.#tell(peers)
    this.#layer?.draw(peers)
  }

  destroy(): void {
    const awareness = this.#awareness
    awareness?.off('change', this.#changed)
    // Another field may have the awareness by now.
    if (this.#cursor && awareness?.getLocalState()?.cursor === this.#cursor)
      awareness.setLocalStateField('cursor', null)
    this.#layer?.destroy()
    this.#tell([])
    this.#awareness = this.#layer = this.#cursor = this.#user = undefined
  }

  #tell(peers: Host['peers']): void {
    const { host } = this
    if (JSON.stringify(peers) === JSON.stringify(host.peers)) return
    host.peers = peers
    withAct(() => host.changed())
  }

  #changed = ({ added, updated, removed }: Changed): void => {
    const awareness = this.#awareness!
    const isOther = (id: number): boolean => id !== ownIdIn(awareness, this.sync.ytext)
    const state = awareness.getLocalState()
    // After a lost connection, each side drops a state that it has had before. So send a newer one.
    if (state?.cursor && [...added, ...removed].some(isOther))
      awareness.setLocalStateField('cursor', state.cursor)
    if (state) this.#restore()
    if ([...added, ...updated, ...removed].some(isOther)) this.sync.schedule()
  }

  /** Publishes what is missing from the state, as it is after an app or a provider has reset that. */
  #restore(): void {
    const state = this.#awareness?.getLocalState()
    if (!state?.user) this.#introduce()
    if (!this.#cursor || state?.cursor === undefined) this.#publish()
  }

  #introduce(): void {
    const [awareness, user] = [this.#awareness, this.#user]
    if (!awareness || !user) return
    const color = colourOf(user.color, ownIdIn(awareness, this.sync.ytext))
    // y-codemirror.next takes this for selections.
    const colorLight = `color-mix(in srgb, ${color} 20%, transparent)`
    const others = awareness.getLocalState()?.user as object | undefined
    awareness.setLocalStateField('user', { ...others, name: user.name, color, colorLight })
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
