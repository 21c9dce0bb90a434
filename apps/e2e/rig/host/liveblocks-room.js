const members = []

function source() {
  const listeners = new Set()
  return {
    subscribe: (listener) => (listeners.add(listener), () => listeners.delete(listener)),
    send: (event) => setTimeout(() => listeners.forEach((listener) => listener(event))),
  }
}

/** Stands in for the hosted service: as much of a room as Liveblocks' own Yjs provider uses. */
export function joinRoom() {
  const events = { others: source(), status: source(), ydoc: source() }
  const user = { connectionId: members.length, presence: {}, canWrite: true }
  const self = { user, events }
  const besides = (member) => members.filter((each) => each !== member)
  const usersBesides = (member) => besides(member).map((each) => each.user)
  members.push(self)
  const room = {
    events,
    getSelf: () => user,
    getPresence: () => user.presence,
    getOthers: () => usersBesides(self),
    updatePresence(patch) {
      user.presence = { ...user.presence, ...patch }
      for (const other of besides(self))
        other.events.others.send({ type: 'update', user, others: usersBesides(other) })
    },
    fetchYDoc() {},
    updateYDoc(update) {
      for (const other of besides(self)) other.events.ydoc.send({ update, stateVector: null })
    },
  }
  // The provider registers itself under a private symbol.
  return new Proxy(room, { get: (_, key) => room[key] ?? { setYjsProvider() {} } })
}
