import type { EditorHandle, EditorSnapshot } from 'mdinput'
import { useEffect, useState } from 'react'
import { loadNotes, storeNotes, titles, type Note } from './notes'
import { addressOf } from './syntax'

const titleInAddress = () => titles.find((title) => location.hash === addressOf(title))

/** Several notes in one field. Each keeps its own undo history, selection and scroll. */
export function useNotes(editor: EditorHandle | null) {
  const [published, setPublished] = useState(loadNotes)
  const [texts, setTexts] = useState<Record<string, string>>({})
  const [title, setTitle] = useState(() => titleInAddress() ?? titles[0]!)
  const [snapshots] = useState(() => new Map<string, EditorSnapshot>())
  const [isStored, setStored] = useState(true)
  const note = published.find((each) => each.title === title)!

  useEffect(() => setStored(storeNotes(published)), [published])

  useEffect(() => {
    function follow() {
      const next = titleInAddress()
      if (!editor || !next || next === title) return
      snapshots.set(title, editor.snapshot())
      const snapshot = snapshots.get(next)
      if (snapshot) editor.restore(snapshot)
      else editor.resetHistory()
      setTitle(next)
    }
    addEventListener('hashchange', follow)
    return () => removeEventListener('hashchange', follow)
  }, [editor, title, snapshots])

  return {
    ...{ published, note, isStored },
    textOf: (each: Note) => texts[each.title] ?? each.text,
    setText: (text: string) => setTexts((old) => ({ ...old, [title]: text })),
    change: (make: (note: Note) => Partial<Note>) =>
      setPublished((old) =>
        old.map((each) => (each.title === title ? { ...each, ...make(each) } : each)),
      ),
  }
}
