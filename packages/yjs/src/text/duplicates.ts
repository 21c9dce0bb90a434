import type { Transaction } from '@mdinput/field'
import type { Patch } from '@mdinput/text'
import * as Y from 'yjs'

/** Text that a command has put in, and the two characters that it went between. */
type Insertion = { id: Y.ID; text: string; left: Y.ID | null; right: Y.ID | null }

type Command = { pieces: Insertion[]; takenBack(): void }

/** How many commands wait for a twin. A writer may give that many while offline. */
const MOST_COMMANDS = 200

/** How many items may stand between a piece and its twin. */
const REACH = 50

const WORDS = /[\p{L}\p{N}\p{Extended_Pictographic}]/u

const isTick = ({ from, removed, inserted }: Patch, text: string): boolean =>
  /^( x|x )$/i.test(removed + inserted) && text[from - 1] === '[' && text[from + 1] === ']'

/** Whether an edit of `text` would be one too many if another writer made it at the same time. */
export function isCommand(
  { change, origin, kind, group, isText }: Transaction,
  text: string,
): boolean {
  const [patch, other] = change
  if (!patch || origin !== 'command' || kind !== 'whole' || group) return false
  if (!other && isTick(patch, text)) return true
  if (isText) return false
  // A Styler that only adds words, as `insert` does, is writing for the writer.
  const added = patch.inserted.replace(/\d+[.)] |<\/?\w+>/g, '')
  return Boolean(other) || /\|.*\n|\n.*\|/.test(added) || !WORDS.test(added)
}

const textOf = ({ content }: Y.Item): string =>
  content instanceof Y.ContentString ? content.str : ''

const holds = ({ id, length }: Y.Item, { client, clock }: Y.ID): boolean =>
  id.client === client && id.clock <= clock && clock < id.clock + length

/** Yjs keeps runs of characters as one item, which knows only what was left of its first. */
const leftOf = (item: Y.Item, offset: number): Y.ID | null =>
  offset ? Y.createID(item.id.client, item.id.clock + offset - 1) : item.origin

/**
 * Takes back the writer's command if another writer has given the same one at the same place. Yjs
 * sorts the lower client id first, so looking only to the left makes just one of the two give way.
 */
export class Duplicates {
  #commands: Command[] = []
  #hasNews = false
  #doc: Y.Doc

  constructor(private ytext: Y.Text) {
    this.#doc = ytext.doc!
    ytext.observe(this.#observe)
    // Not in an observer, where an edit would spoil the event for those that come after.
    this.#doc.on('afterAllTransactions', this.#check)
  }

  /** Notes what `send` writes. `takenBack` is called if that turns out to be a duplicate. */
  watch(send: () => void, takenBack: () => void): void {
    const { store, clientID: client } = this.#doc
    let clock = Y.getState(store, client)
    send()
    const pieces: Insertion[] = []
    while (clock < Y.getState(store, client)) {
      const id = Y.createID(client, clock)
      const item = Y.getItem(store, id)
      const offset = clock - item.id.clock
      if (item.parent === this.ytext)
        pieces.push({
          id,
          text: textOf(item).slice(offset),
          left: leftOf(item, offset),
          right: item.rightOrigin,
        })
      clock += item.length - offset
    }
    if (pieces[0]) this.#commands = [...this.#commands.slice(-MOST_COMMANDS), { pieces, takenBack }]
  }

  destroy(): void {
    this.ytext.unobserve(this.#observe)
    this.#doc.off('afterAllTransactions', this.#check)
  }

  #observe = (_: unknown, { local }: Y.Transaction): void => void (this.#hasNews ||= !local)

  #check = (): void => {
    if (!this.#hasNews) return
    this.#hasNews = false
    for (const command of this.#commands) {
      const [first, ...rest] = command.pieces as [Insertion, ...Insertion[]]
      const isDuplicate = this.#twinsOf(first).some((client) =>
        rest.every((piece) => this.#twinsOf(piece).includes(client)),
      )
      if (!isDuplicate) continue
      this.#commands = this.#commands.filter((other) => other !== command)
      this.#doc.transact(() => command.pieces.forEach((piece) => this.#remove(piece)), this)
      command.takenBack()
    }
  }

  /** The clients that have put the same text between the same two characters. */
  #twinsOf({ id, text, left, right }: Insertion): number[] {
    const own = Y.getItem(this.#doc.store, id)
    // A piece that has been undone, or written in, is not ours to take back.
    if (own.deleted || own.id.clock + own.length < id.clock + text.length) return []
    const clients: number[] = []
    let item = own.id.clock === id.clock ? own.left : null
    for (let count = 0; item && count < REACH; item = item.left, count++) {
      const isLast = Boolean(left && holds(item, left))
      const offset = isLast ? left!.clock - item.id.clock + 1 : 0
      const theirs = textOf(item).slice(offset)
      // After a line's marker, its writer may have typed on.
      const isSame = theirs === text || (/\S $/.test(text) && theirs.startsWith(text))
      const isBetween =
        Y.compareIDs(leftOf(item, offset), left) && Y.compareIDs(item.rightOrigin, right)
      if (isSame && isBetween && !item.deleted) clients.push(item.id.client)
      if (isLast) break
    }
    return clients
  }

  #remove({ id, text }: Insertion): void {
    const position = new Y.RelativePosition(null, null, id)
    const { index } = Y.createAbsolutePositionFromRelativePosition(position, this.#doc, false)!
    this.ytext.delete(index, text.length)
  }
}
