'use client'
import { useEditorState, type EditorHandle } from 'mdinput'
import { memo, useEffect, useMemo, type ReactElement } from 'react'
import { useLabels } from '../shared/hooks'
import { label, proposalsLabels } from './labels'
import type { OpenProposal } from './proposal'
import { wordDiff, type Part } from './word-diff'

const NEWS = {
  arriving: 'proposalArriving',
  ready: 'proposalReady',
  outdated: 'proposalOutdated',
  failed: 'proposalFailed',
} as const

type WordsProps = { parts: Part[]; removes: string; adds: string }

/** Screen readers pass over `<del>` and `<ins>` in silence, so each is named in words. */
const Words = /* @__PURE__ */ memo(function Words({ parts, removes, adds }: WordsProps) {
  return parts.map(({ kind, text }, index) => {
    if (kind === 'same') return text
    if (kind === 'ahead')
      return (
        <span key={index} className="md-proposal-ahead">
          {text}
        </span>
      )
    const Tag = kind === 'added' ? 'ins' : 'del'
    return (
      <Tag key={index} data-md-says={kind === 'added' ? adds : removes}>
        {text}
      </Tag>
    )
  })
})

/** One proposal, under the text. There it covers nothing that the writer may be working on. */
export function Card(props: { editor: EditorHandle; proposal: OpenProposal }): ReactElement {
  const { editor, proposal } = props
  const { old, text, range } = proposal
  const [status, isReadOnly] = useEditorState(
    editor,
    () => [proposal.status, editor.isReadOnly] as const,
  )
  useLabels(editor, proposalsLabels)
  const isArriving = status === 'arriving'
  const parts = useMemo(() => wordDiff(old, text, isArriving), [old, text, isArriving])
  const [name, news] = [label(editor, 'proposal'), label(editor, NEWS[status])]
  useEffect(
    () => editor.speak(status === 'ready' ? news : `${name}. ${news}`),
    [editor, status, name, news],
  )

  const answer = (how: 'accept' | 'reject') => (): void => {
    proposal[how]()
    editor.focus()
  }
  const showPlace = (): void => {
    editor.focus()
    editor.setSelection(range.from)
  }
  return (
    <div className="md-card md-proposal" data-md-status={status} role="group" aria-label={name}>
      <button type="button" className="md-proposal-name" onClick={showPlace}>
        {name}
      </button>
      <span className="md-card-text">{status !== 'ready' && news}</span>
      <button
        type="button"
        className="md-card-button"
        aria-keyshortcuts="Control+Shift+Backspace Meta+Shift+Backspace"
        onClick={answer('reject')}
      >
        {label(editor, 'proposalReject')}
      </button>
      <button
        type="button"
        className="md-card-button md-card-main"
        aria-keyshortcuts="Control+Shift+Enter Meta+Shift+Enter"
        disabled={status !== 'ready' || isReadOnly}
        onClick={answer('accept')}
      >
        {label(editor, 'proposalAccept')}
      </button>
      {status !== 'failed' && (
        <div className="md-proposal-words" dir="auto" tabIndex={0}>
          <Words
            {...{ parts }}
            removes={label(editor, 'proposalRemoves')}
            adds={label(editor, 'proposalAdds')}
          />
        </div>
      )}
    </div>
  )
}
