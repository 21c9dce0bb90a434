import { anchorAt, comments } from 'mdinput/extensions/comments'
import { draft } from 'mdinput/extensions/draft'
import { folding } from 'mdinput/extensions/folding'
import { inlineCompletion } from 'mdinput/extensions/inline-completion'
import { proposals } from 'mdinput/extensions/proposals'
import { selectionToolbar } from 'mdinput/extensions/selection-toolbar'
import { useEffect, useState } from 'react'

const THREADS = 20

function threadsIn(text) {
  const words = [...text.matchAll(/\w{4,}/g)]
  return Array.from({ length: words[0] ? THREADS : 0 }, (_, index) => {
    const { 0: word, index: from } = words[Math.floor((index * words.length) / THREADS)]
    return { id: `${index}`, anchor: anchorAt(text, from, from + word.length) }
  })
}

/** Every ready-made extension, written inline as an app would, with 20 threads and a proposal that is open. */
export function useEveryExtension(value, editorRef) {
  const [key] = useState(() => `${Math.random()}`)
  const [threads, setThreads] = useState(() => threadsIn(value))
  useEffect(
    () => proposals().propose(editorRef.current, 0, 20, 'Another start').reject,
    [editorRef],
  )
  return [
    draft({ key }),
    inlineCompletion({ complete: () => ' and so on' }),
    proposals(),
    comments({
      threads,
      renderThread: ({ id }) => id,
      onAnchorsChange: (anchors) =>
        setThreads(threads.map(({ id, anchor }) => ({ id, anchor: anchors[id] ?? anchor }))),
    }),
    selectionToolbar(),
    folding(),
  ]
}
