// The fixture server passes every dynamic import through `trackChunk`, so the rig can wait for lazy
// code without knowing what it is.
const onTheWay = new Map()
let undrawn = false

window.trackChunk = (file, request) => {
  const arrive = () => {
    onTheWay.delete(arrival)
    undrawn = true
  }
  const arrival = request.then(arrive, arrive)
  onTheWay.set(arrival, file)
  return request
}

const frame = () => new Promise((done) => requestAnimationFrame(() => setTimeout(done)))

/** Waits until every chunk, bar those of the `held` modules, has arrived and been drawn. */
window.chunksDrawn = async (held) => {
  const awaited = () =>
    [...onTheWay]
      .filter(([, file]) => !held.some((name) => file.startsWith(`./${name}-`)))
      .map(([arrival]) => arrival)
  // Drawing one chunk can ask for the next, as the overlay does for a grammar.
  while (undrawn || awaited().length > 0) {
    await Promise.all(awaited())
    undrawn = false
    // One frame for React to render the part, and one for what its effects schedule.
    await frame()
    await frame()
  }
}
