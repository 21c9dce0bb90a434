import { endOfFrame, mutation } from './frames.js'

const MODIFIERS = ['Control', 'Meta', 'Shift', 'Alt']

const keyDown = () =>
  new Promise((resolve) => {
    addEventListener(
      'keydown',
      function listener({ key }) {
        if (MODIFIERS.includes(key)) return
        removeEventListener('keydown', listener, true)
        resolve(performance.now())
      },
      true,
    )
  })

// Only the changed nodes are read, so that looking costs the same in any length of document.
const brings = (text) => (records) =>
  records.some(({ type, target, addedNodes }) =>
    (type === 'characterData' ? [target] : [...addedNodes]).some((node) =>
      node.textContent.includes(text),
    ),
  )

/** Times the next key to the end of its frame and, given a preview, until that shows `text`. */
export async function timeNextKey(preview, text) {
  const shown = preview && mutation(preview, brings(text)).then(endOfFrame)
  const start = await keyDown()
  const key = (await endOfFrame()) - start
  return { key, catchUp: shown && (await shown) - start }
}

/** Reports each key's time from its own stamp, which counts any wait for the main thread. */
export const timeEveryKey = (report) =>
  addEventListener(
    'keydown',
    async ({ key, timeStamp }) =>
      MODIFIERS.includes(key) || report((await endOfFrame()) - timeStamp),
    true,
  )
