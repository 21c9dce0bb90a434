'use client'
import { useEditorState, type EditorHandle, type Extension } from 'mdinput'
import { useEffect, useLayoutEffect, useRef, useState, type ReactElement } from 'react'
import { DraftList, type DraftStorage } from './draft/draft-list'
import { Keeper, type Notice } from './draft/keeper'
import { draftLabels, label } from './draft/labels'
import { useLabels, useLatest } from './shared/hooks'
import { excerptOf } from './shared/text'

export type { DraftStorage }

/** The options of `draft`. */
export type DraftOptions = {
  /** Names what is being written, such as `reply-42`. Put the user's id in it if people share a browser. */
  key: string
  /** Where drafts are kept. Default `localStorage`. */
  storage?: DraftStorage
}

type Props = { editor: EditorHandle; name: string; storage?: DraftStorage }

function Drafts({ editor, name, storage }: Props): ReactElement | null {
  const keeper = useRef<Keeper>(undefined)
  const [{ offer, problem }, setNotice] = useState<Notice>({})
  useLabels(editor, draftLabels)
  const latest = useLatest({ name, storage })
  const isReadOnly = useEditorState(editor, (editor) => editor.isReadOnly)

  // A layout effect, so that the old key is saved before the field takes the new key's value.
  useLayoutEffect(() => {
    const list = new DraftList(name, latest.current.storage)
    const isLater = (keeper.current?.list ?? list).name !== list.name
    const own = new Keeper(editor, list, setNotice, isLater)
    keeper.current = own
    const isSwitch = (): boolean => latest.current.name !== name
    return () => {
      own.stop(isSwitch())
      setNotice({})
    }
  }, [editor, name, latest])

  const warning = problem && label(editor, problem)
  const question =
    offer &&
    !isReadOnly &&
    label(editor, 'draftFound', {
      time: new Date(offer.time).toLocaleString([], { dateStyle: 'medium', timeStyle: 'short' }),
      text: excerptOf(offer.text),
    })
  const news = [warning, question].filter(Boolean).join(' ')
  useEffect(() => void (news && editor.speak(news)), [editor, news])

  const answer = (how: 'accept' | 'discard') => (): void => {
    keeper.current![how]()
    editor.focus()
  }
  if (!news) return null
  return (
    <>
      {warning && <div className="md-card md-draft md-draft-problem">{warning}</div>}
      {question && (
        <div className="md-card md-draft" role="group" aria-label={question}>
          <span className="md-card-text">{question}</span>
          <button type="button" className="md-card-button" onClick={answer('discard')}>
            {label(editor, 'draftDiscard')}
          </button>
          <button type="button" className="md-card-button md-card-main" onClick={answer('accept')}>
            {label(editor, 'draftRestore')}
          </button>
        </div>
      )}
    </>
  )
}

/** Keeps unsent text and its undo history across a reload or a crash, until it is sent or cleared. */
export function draft(options: DraftOptions): Extension {
  const { key, storage } = options ?? {}
  if (typeof key !== 'string' || !key)
    throw new TypeError(
      'mdinput: draft() needs a `key`: a string that names what is being written.',
    )
  return { name: 'draft', render: (editor) => <Drafts {...{ editor, storage }} name={key} /> }
}
