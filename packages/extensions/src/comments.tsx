'use client'
import { Popup, useEditorState, type EditorHandle, type Extension } from 'mdinput'
import { useEffect, useId, useReducer, useState, type ReactElement, type ReactNode } from 'react'
import { anchorAt, type CommentAnchor } from './comments/anchor'
import { commentsLabels, label } from './comments/labels'
import { Marks, type CommentThread } from './comments/marks'
import { elementById, useHasFocus, useLatest } from './shared/hooks'
import { icon } from './shared/icon'
import { excerptOf } from './shared/text'

export { anchorAt, findAnchor } from './comments/anchor'
export type { CommentAnchor, CommentThread }

/** The options of `comments`. Those of the latest render count. */
export type CommentsOptions<Thread extends CommentThread = CommentThread> = {
  /** The app's threads. Each is marked on its text. */
  threads: readonly Thread[]
  /** What to show beside the thread that has the caret. `close` hides it, and focuses the text. */
  renderThread(
    thread: Thread,
    popup: {
      /** Hides the thread, and focuses the text. */
      close(): void
    },
  ): ReactNode
  /** The writer asks for a thread on the selection. Add it to `threads`. */
  onCreate?(anchor: CommentAnchor): void
  /** Gets the anchors that edits have changed, by thread id. Store them with the text. */
  onAnchorsChange?(anchors: Record<string, CommentAnchor>): void
  /** Gets the ids of all threads whose text cannot be found, whenever that list changes. */
  onLost?(ids: string[]): void
  /** Gets the id of the thread that has the caret, or null. */
  onActiveChange?(id: string | null): void
}

/** The extension, with the way to open a thread from outside the text. */
export type Comments = Extension & {
  /** Moves the caret to a thread, and shows it. False if it is lost. */
  show(editor: EditorHandle, id: string): boolean
}

type Actions = { comment(): void; show(id: string): boolean }

/** By a field's `subscribe`, which its handle and the object of each render have in common. */
const actionsOf = new WeakMap<object, Actions>()

function Threads({
  editor,
  options,
}: {
  editor: EditorHandle
  options: CommentsOptions
}): ReactElement | null {
  const { threads } = options
  const latest = useLatest(options)
  const popupId = useId()
  const [, redraw] = useReducer((count: number) => count + 1, 0)
  const [marks] = useState(() => new Marks(editor, latest, redraw))
  /** It would cover what is being written, so an edit hides it until the caret is moved. */
  const [isHidden, setHidden] = useState(false)
  /** A thread that was asked for outranks a shorter one at the same place. */
  const [asked, setAsked] = useState<string>()
  const hasFocus = useHasFocus(editor, popupId)
  const activeId = useEditorState(editor, ({ state: { selectionStart, selectionEnd } }) => {
    if (selectionStart < selectionEnd) return undefined
    return marks.rangeOf(asked)?.to === selectionEnd ? asked : marks.at(selectionEnd)
  })
  const thread = threads.find(({ id }) => id === activeId)
  const range = hasFocus && thread ? marks.rangeOf(activeId) : undefined
  const isOpen = Boolean(range) && !isHidden
  const popup = useLatest({ isOpen })

  useEffect(() => marks.setThreads(threads), [marks, threads])
  useEffect(() => () => marks.clear(), [marks])
  useEffect(() => void latest.current.onActiveChange?.(activeId ?? null), [activeId, latest])

  useEffect(() => {
    if (!range) return undefined
    const { from, to } = range
    editor.speak(label(editor, 'comment'))
    return editor.track(from, to, { className: 'md-commented-active' }).release
  }, [editor, range])

  useEffect(() => {
    const show = (id: string): boolean => {
      const found = marks.rangeOf(id)
      if (!found) return false
      editor.focus()
      editor.setSelection(found.to)
      setAsked(id)
      setHidden(false)
      return true
    }
    /** On a selection it asks for a thread. At a caret it goes into the open thread, or on to the next. */
    const comment = (): void => {
      const { value, selectionStart: from, selectionEnd: to } = editor.state
      const { onCreate } = latest.current
      if (from < to && onCreate) {
        editor.focus()
        editor.setSelection(to)
        setHidden(false)
        return onCreate(anchorAt(value, from, to))
      }
      if (popup.current.isOpen) return elementById(editor, popupId)?.focus()
      const { found } = marks
      const next = found.find((each) => each.to > to) ?? found[0]
      if (next) show(next.id)
      else editor.announce(label(editor, 'commentNeedsText'))
    }
    actionsOf.set(editor.subscribe, { comment, show })
    let caret = editor.state.selectionEnd
    const stops = [
      editor.subscribe((update) => {
        marks.follow(update)
        const { selectionEnd } = editor.state
        const isWriters = update.origin !== 'peer' && update.origin !== 'parent'
        if (isWriters && (update.changes[0] || selectionEnd !== caret))
          setHidden(update.changes.length > 0)
        caret = selectionEnd
      }),
      editor.onKey(
        ({ key }) => key === 'Escape' && popup.current.isOpen && (setHidden(true), true),
      ),
      // The app is about to store the text, and needs the anchors that go with it.
      editor.onSend(() => marks.settle()),
      () => actionsOf.delete(editor.subscribe),
    ]
    return () => stops.forEach((stop) => stop())
  }, [editor, marks, latest, popup, popupId])

  if (!isOpen || !range || !thread) return null
  const close = (): void => {
    setHidden(true)
    editor.focus()
  }
  const quote = excerptOf(editor.state.value.slice(range.from, range.to))
  return (
    <Popup
      key={thread.id}
      editor={editor}
      at={range}
      id={popupId}
      className="md-thread"
      role="dialog"
      aria-label={label(editor, 'commentOn', { text: quote })}
      tabIndex={-1}
      onEscape={close}
      // It takes the focus on a click, so that its text can be selected.
      onMouseDown={undefined}
    >
      {options.renderThread(thread, { close })}
    </Popup>
  )
}

const commands: Extension['commands'] = [
  {
    id: 'comment',
    label: commentsLabels.comment,
    shortcut: 'Mod+Alt+M',
    icon: icon(
      'M5 3.5h10a2 2 0 0 1 2 2v6a2 2 0 0 1-2 2H9.5L6 16.5v-3H5a2 2 0 0 1-2-2v-6a2 2 0 0 1 2-2M7 7h6M7 10h4',
    ),
    run: (editor: EditorHandle) => actionsOf.get(editor.subscribe)?.comment(),
  },
]

/** Marks the app's comment threads on their text, and shows the active one. Nothing is written into the Markdown. */
export function comments<Thread extends CommentThread>(options: CommentsOptions<Thread>): Comments {
  if (!Array.isArray(options?.threads) || typeof options.renderThread !== 'function')
    throw new TypeError(
      'mdinput: comments() needs a `threads` array and a `renderThread` function.',
    )
  return {
    name: 'comments',
    commands,
    render: (editor) => <Threads {...{ editor, options }} />,
    show: (editor, id) => actionsOf.get(editor.subscribe)?.show(id) ?? false,
  }
}
