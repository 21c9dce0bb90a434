import { headingMenu, type Action, type EditorHandle } from 'mdinput'
import { comments } from 'mdinput/extensions/comments'
import { draft } from 'mdinput/extensions/draft'
import { folding } from 'mdinput/extensions/folding'
import { inlineCompletion } from 'mdinput/extensions/inline-completion'
import { proposals } from 'mdinput/extensions/proposals'
import { selectionToolbar } from 'mdinput/extensions/selection-toolbar'
import { MdLive } from 'mdinput/live'
import { MdPreview } from 'mdinput/preview'
import { useState } from 'react'
import { flushSync } from 'react-dom'
import { Choice } from '../choice'
import { mentions } from '../mentions'
import { complete, tighten } from '../wiki/assistant'
import type { Thread } from '../wiki/notes'
import { addressOf, noteLinks, plugins } from '../wiki/syntax'
import { Discussion, ThreadList } from '../wiki/threads'
import { useNotes } from '../wiki/use-notes'

const assistant = proposals()

const rewrite: Action = {
  id: 'tighten',
  label: 'Tighten',
  run(editor) {
    const { value, selectionStart: from, selectionEnd: to } = editor.state
    editor.focus()
    editor.setSelection(to)
    assistant.propose(editor, from, to, tighten(value.slice(from, to)))
  },
}

const always = [
  assistant,
  folding(),
  inlineCompletion({ complete }),
  selectionToolbar({ items: ['bold', 'italic', 'code', 'link', '|', 'comment', rewrite] }),
]
const toolbar = [
  headingMenu,
  'bold',
  'italic',
  'link',
  '|',
  'bulletList',
  'orderedList',
  'taskList',
  'table',
  '|',
  'comment',
  'fold',
  '|',
  'undo',
  'redo',
]
const completions = [noteLinks, mentions]
const views = { write: 'Write', read: 'Read' }

export function Wiki() {
  const [editor, setEditor] = useState<EditorHandle | null>(null)
  const [view, setView] = useState<keyof typeof views>('write')
  const [activeId, setActiveId] = useState<string | null>(null)
  const [lost, setLost] = useState<string[]>([])
  const { published, note, isStored, textOf, setText, change } = useNotes(editor)
  const text = textOf(note)

  const setThreads = (make: (old: Thread[]) => Thread[]) =>
    change(({ threads }) => ({ threads: make(threads) }))
  const remove = (id: string) => setThreads((old) => old.filter((each) => each.id !== id))
  const reply = (id: string, text: string) =>
    setThreads((old) =>
      old.map((each) =>
        each.id === id ? { ...each, messages: [...each.messages, { team: 'you', text }] } : each,
      ),
    )

  const discussions = comments({
    threads: note.threads,
    onCreate: (anchor) =>
      setThreads((old) => [...old, { id: crypto.randomUUID(), anchor, messages: [] }]),
    onAnchorsChange: (anchors) =>
      setThreads((old) =>
        old.map((each) => ({ ...each, anchor: anchors[each.id] ?? each.anchor })),
      ),
    onActiveChange: setActiveId,
    onLost: setLost,
    renderThread: (thread, { close }) => (
      <Discussion
        thread={thread}
        onReply={(text) => reply(thread.id, text)}
        onResolve={() => (close(), remove(thread.id))}
      />
    ),
  })

  function show(id: string) {
    flushSync(() => setView('write'))
    discussions.show(editor!, id)
  }

  const state = !isStored
    ? 'This browser cannot store the wiki'
    : text === note.text
      ? 'Published'
      : 'Draft, kept in this browser'
  return (
    <div className="wiki">
      <nav className="wiki-notes" aria-label="Notes">
        <h2>Rain gauge team</h2>
        {published.map((each) => (
          <a
            key={each.title}
            href={addressOf(each.title)}
            aria-current={each === note || undefined}
          >
            <span aria-hidden>{each.icon}</span>
            {each.title}
            {textOf(each) !== each.text && <i role="img" aria-label="(draft)" />}
          </a>
        ))}
        <p>
          The assistant is a script, and no model is called. Begin a line with “The gauge” to see it
          complete one.
        </p>
      </nav>
      <div className="wiki-note">
        <div className="controls">
          <div className="file">
            <strong>{note.title}</strong>
            <span>{state}</span>
          </div>
          <Choice name="View" options={views} value={view} onChange={setView} />
          <button
            className="button primary"
            disabled={text === note.text}
            onClick={() => editor?.send()}
          >
            Publish
          </button>
        </div>
        <MdLive
          aria-label={note.title}
          hidden={view === 'read'}
          editorRef={setEditor}
          value={text}
          onValueChange={setText}
          onSend={(text) => change(() => ({ text }))}
          extensions={[...always, discussions, draft({ key: `wiki-${note.title}` })]}
          onLinkClick={(href) => href.startsWith('#/') && (location.hash = href)}
          tools={[]}
          spellCheck={false}
          {...{ plugins, toolbar, completions }}
        />
        {view === 'read' && (
          <article className="wiki-reading" tabIndex={0}>
            <MdPreview value={text} plugins={plugins} />
          </article>
        )}
      </div>
      <ThreadList threads={note.threads} {...{ activeId, lost }} onShow={show} onRemove={remove} />
    </div>
  )
}
