/** The time at which the next frame is painted: a message posted in a frame arrives after it. */
export const endOfFrame = () =>
  new Promise((resolve) => {
    const { port1, port2 } = new MessageChannel()
    port1.onmessage = () => {
      resolve(performance.now())
      port1.close()
    }
    requestAnimationFrame(() => port2.postMessage(null))
  })

export const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms))

/** Waits for a change under `element` whose records pass `test`. */
export const mutation = (element, test) =>
  new Promise((resolve) => {
    const observer = new MutationObserver((records) => {
      if (!test(records)) return
      observer.disconnect()
      resolve()
    })
    const everything = { subtree: true, childList: true, characterData: true }
    observer.observe(element, { ...everything, attributeFilter: ['aria-busy'] })
  })
