'use client'
import type { EditorHandle, Extension } from 'mdinput'
import { useSyncExternalStore, type ReactElement } from 'react'
import { Card } from './proposals/card'
import { OpenProposal, ProposalList, type Proposal } from './proposals/proposal'
import type { TextSource } from './shared/text-source'

export type { Proposal, TextSource }

/** The extension, with the way to make a proposal. */
export type Proposals = Extension & {
  /** Offers new text for a range. The value changes only when that is accepted. */
  propose(
    editor: EditorHandle,
    from: number,
    to: number,
    text: TextSource | PromiseLike<TextSource>,
  ): Proposal
}

/** By a field's `subscribe`, which its handle and the object of each render have in common. */
const lists = new WeakMap<object, ProposalList>()

function Cards({ editor }: { editor: EditorHandle }): ReactElement {
  const list = lists.get(editor.subscribe)!
  const all = useSyncExternalStore(list.subscribe, () => list.all)
  return (
    <>
      {all.map((proposal) => (
        <Card key={proposal.id} {...{ editor, proposal }} />
      ))}
    </>
  )
}

function start(editor: EditorHandle): () => void {
  const list = new ProposalList(editor)
  lists.set(editor.subscribe, list)
  const removeKeys = editor.onKey(({ key, shiftKey, altKey, ctrlKey, metaKey }) => {
    if (!shiftKey || altKey || !(ctrlKey || metaKey) || !list.all[0]) return false
    const caret = editor.state.selectionEnd
    const atCaret = list.all.find(({ range }) => range.from <= caret && caret <= range.to)
    const proposal = atCaret ?? list.all[0]
    if (key === 'Enter') proposal.accept()
    else if (key === 'Backspace') proposal.reject()
    else return false
    return true
  })
  return () => {
    removeKeys()
    for (const proposal of list.all) proposal.reject()
    lists.delete(editor.subscribe)
  }
}

const propose: Proposals['propose'] = (editor, from, to, text) => {
  const list = lists.get(editor?.subscribe)
  if (!list)
    throw new TypeError(
      'mdinput: propose() needs the editor of a field that has proposals() in its `extensions`.',
    )
  if (text == null) throw new TypeError('mdinput: propose() needs the new text, or a stream of it.')
  const { accept, reject, ready } = new OpenProposal(list, { from, to }, text)
  return { accept, reject, ready }
}

/** Shows an assistant's or a reviewer's rewrite against the old text, for the writer to accept or discard. */
export const proposals = (): Proposals => ({ name: 'proposals', start, View: Cards, propose })
