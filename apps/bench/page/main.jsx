import { useState } from 'react'
import { flushSync } from 'react-dom'
import { createRoot } from 'react-dom/client'
import subject from '#subject'
import { endOfFrame, mutation, pause } from './frames.js'
import { timeEveryKey, timeNextKey } from './keys.js'

const stage = document.getElementById('stage')
const editorRef = { current: null }
let root, parentText, setParentText, timing, warmedUp

function Parent({ initial }) {
  const [value, setValue] = useState(initial)
  parentText = value
  setParentText = setValue
  return <subject.Field value={value} onChange={setValue} editorRef={editorRef} />
}

const isBusy = () => stage.querySelector('.md-preview[aria-busy], .md-overlay:empty') !== null

/** Starting React and loading the font would add the same to every editor, and flatter the ratios. */
async function warmUp() {
  const first = createRoot(stage)
  flushSync(() => first.render(<textarea className="bare fill" defaultValue="Warm" />))
  await endOfFrame()
  first.unmount()
  // The browser is still busy with the new tab.
  await pause(150)
  await endOfFrame()
}

function placeInTextarea(position) {
  const textarea = stage.querySelector('textarea')
  textarea.setSelectionRange(position, position)
  textarea.focus()
}

window.bench = {
  flushSync,
  pause,
  timeEveryKey,
  editor: () => editorRef.current,
  text: () => subject.text?.(stage) ?? parentText,
  place: (position) => (subject.place ?? placeInTextarea)(position, stage),
  unmount: () => root.unmount(),

  /** Milliseconds to the first frame, and to the frame that has the overlay and the whole preview. */
  async mount(text) {
    await (warmedUp ??= warmUp())
    const start = performance.now()
    root = createRoot(stage)
    flushSync(() => root.render(<Parent initial={text} />))
    const firstFrame = endOfFrame()
    const lastFrame = isBusy() ? mutation(stage, () => !isBusy()).then(endOfFrame) : firstFrame
    return { first: (await firstFrame) - start, whole: (await lastFrame) - start }
  },

  /** Waits until the editor shows what it is being measured with: its colours, or its preview. */
  async ready(plain) {
    while (!(plain || stage.querySelector(subject.shows)) || isBusy()) await pause(20)
  },

  /** Makes F2 do the least that Enter in a list has to: write a new item, in one of two ways. */
  bindWrite(way) {
    const textarea = stage.querySelector('textarea')
    textarea.onkeydown = ({ key }) => {
      if (key !== 'F2') return
      if (way === 'insertText') document.execCommand('insertText', false, '\n- ')
      else textarea.setRangeText('\n- ')
    }
  },

  /** Times a preview on its own, from a new value with one more letter to the frame that shows it. */
  async insert(position) {
    const shown = mutation(stage, () => true).then(endOfFrame)
    const text = `${parentText.slice(0, position)}x${parentText.slice(position)}`
    const start = performance.now()
    flushSync(() => setParentText(text))
    return (await shown) - start
  },

  /** Gives a preview a text as a language model would, a few characters in each frame. */
  async stream(text, step) {
    for (let length = step; length < text.length + step; length += step) {
      flushSync(() => setParentText(text.slice(0, length)))
      await endOfFrame()
    }
  },

  /** Waits until the page has not changed for a while, so that colours that come late count too. */
  async settled() {
    for (let changed = true; changed || isBusy();)
      changed = await Promise.race([mutation(stage, () => true).then(() => true), pause(400)])
  },

  warmUp: () => (warmedUp ??= warmUp()),

  arm(expected) {
    timing = timeNextKey(subject.preview && stage.querySelector(subject.preview), expected)
  },
  timing: () => timing,
}
