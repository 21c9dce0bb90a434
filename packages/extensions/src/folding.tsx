'use client'
import { Prec, type Extension as ViewExtension } from '@codemirror/state'
import { EditorView, keymap } from '@codemirror/view'
import { useEditorState, type EditorHandle, type Extension } from 'mdinput'
import { useEffect } from 'react'
import { foldAtCaret, unfoldAtCaret, unfoldBeforeDeleting } from './folding/commands'
import { decorations } from './folding/decorations'
import { editorOf, folds, hides, setFolds } from './folding/folds'
import { foldingLabels } from './folding/labels'
import { icon } from './shared/icon'

/** There is one only while MdLive shows its formatted view. */
function viewOf({ element }: EditorHandle): EditorView | undefined {
  const view = element && element.localName !== 'textarea' && EditorView.findFromDOM(element)
  return view && view.state.field(folds, false) ? view : undefined
}

/** Opens a fold that has a peer's caret in it, whenever the peers' places change. */
function PeerWatcher({ editor }: { editor: EditorHandle }): null {
  const peers = useEditorState(editor, (editor) => editor.peers)
  useEffect(() => {
    const view = viewOf(editor)
    const all = view?.state.field(folds) ?? []
    const kept = all.filter((fold) => !peers.some(({ head }) => hides(fold, head)))
    if (kept.length < all.length) view!.dispatch({ effects: setFolds.of(kept) })
  }, [editor, peers])
  return null
}

const DELETING_KEYS = { Backspace: 'backward', Delete: 'forward' } as const

const codemirror = (editor: EditorHandle): ViewExtension => [
  editorOf.of(editor),
  folds,
  Prec.high(decorations()),
  keymap.of([
    { key: 'Ctrl-Shift-[', mac: 'Cmd-Alt-[', run: foldAtCaret },
    { key: 'Ctrl-Shift-]', mac: 'Cmd-Alt-]', run: unfoldAtCaret },
  ]),
  EditorView.domEventHandlers({
    keydown({ key }, view) {
      const direction = DELETING_KEYS[key as keyof typeof DELETING_KEYS]
      return Boolean(direction) && unfoldBeforeDeleting(view, direction)
    },
    // An on-screen keyboard names no key.
    beforeinput: ({ inputType }, view) =>
      /^delete.*ward$/.test(inputType) &&
      unfoldBeforeDeleting(view, inputType.endsWith('Backward') ? 'backward' : 'forward'),
  }),
]

const commands: Extension['commands'] = [
  {
    id: 'fold',
    label: foldingLabels.fold,
    shortcut: 'Mod+Alt+.',
    icon: icon('m6.5 3.5 3.5 3.5 3.5-3.5M3.5 10h13M6.5 16.5 10 13l3.5 3.5'),
    isDisabled: ({ element }: EditorHandle) => !element || element.localName === 'textarea',
    run(editor: EditorHandle) {
      const view = viewOf(editor)
      editor.focus()
      if (view && !unfoldAtCaret(view)) foldAtCaret(view)
    },
  },
]

/** Folds headings and list items in MdLive. The text is never changed. */
export const folding = (): Extension => ({
  name: 'folding',
  commands,
  codemirror,
  View: PeerWatcher,
})
