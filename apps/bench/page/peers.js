import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness'
import * as Y from 'yjs'

const PEERS = 9
const KEYS_A_SECOND = 5
const SECONDS = 30
const WORDS = ' and then some more words'

export const doc = new Y.Doc()
export const awareness = new Awareness(doc)
export const ytext = doc.getText('body')

/** A third of them write next to the caret, where they are in view. The others are all over the text. */
function placeOf(index, text, caret) {
  const near = caret + (index - 1) * 500 - 250
  return text.indexOf(' ', index < 3 ? near : (text.length * (index - 2)) / (PEERS - 1))
}

/** What the peers will send, made ahead, since their own editors would run on other machines. */
function record(caret) {
  return Array.from({ length: PEERS }, (_, index) => {
    const own = new Y.Doc()
    Y.applyUpdate(own, Y.encodeStateAsUpdate(doc))
    const text = own.getText('body')
    const at = placeOf(index, `${text}`, caret)
    const head = Y.createRelativePositionFromTypeIndex(text, at)
    const presence = new Awareness(own)
    presence.setLocalState({ user: { name: `Peer ${index + 1}` }, cursor: { anchor: head, head } })
    const hello = encodeAwarenessUpdate(presence, [own.clientID])
    presence.destroy()
    const keys = []
    own.on('update', (update) => keys.push(update))
    while (keys.length < SECONDS * KEYS_A_SECOND)
      text.insert(at + keys.length, WORDS[keys.length % WORDS.length])
    return { hello, keys }
  })
}

/** Nine others begin to type. */
window.startPeers = (caret) => {
  const peers = record(caret)
  for (const { hello } of peers) applyAwarenessUpdate(awareness, hello, 'network')
  const start = performance.now()
  window.peerKeys = 0
  // By the clock, so that a busy page gets no fewer keys.
  setInterval(
    () => {
      const due = ((performance.now() - start) * PEERS * KEYS_A_SECOND) / 1000
      for (; window.peerKeys < due; window.peerKeys++)
        Y.applyUpdate(doc, peers[window.peerKeys % PEERS].keys.shift(), 'network')
    },
    1000 / PEERS / KEYS_A_SECOND,
  )
}
