import { act, fireEvent, render } from '@testing-library/react'
import { MdInput } from 'mdinput'
import { StrictMode } from 'react'
import { vi } from 'vitest'
import { applyAwarenessUpdate, Awareness, encodeAwarenessUpdate } from 'y-protocols/awareness'
import * as Y from 'yjs'
import { formatMarked } from '../../../core/src/testing/marked.js'
import { sharedText } from '../public'

/** Lets a frame pass. The calling test has fake timers. */
export const frame = () => act(() => vi.advanceTimersByTimeAsync(20))

function writerOf(first, index, { Field = MdInput, ...given }) {
  const doc = new Y.Doc()
  doc.clientID = index + 10
  Y.applyUpdate(doc, first)
  const [ytext, awareness] = [doc.getText('body'), new Awareness(doc)]
  const editorRef = { current: null }
  const changes = []
  const element = (props) => (
    <Field
      shared={sharedText(ytext, { awareness, user: { name: `Writer ${index}` } })}
      onValueChange={(text) => changes.push(text)}
      {...{ editorRef, toolbar: false, ...given, ...props }}
    />
  )
  const { container, rerender, unmount } = render(element(), { wrapper: StrictMode })
  const textarea = container.querySelector('textarea')
  const edit = (inputType, data = '') => {
    const init = { bubbles: true, inputType, data: data || null }
    if (!fireEvent(textarea, new InputEvent('beforeinput', { ...init, cancelable: true }))) return
    const { selectionStart: start, selectionEnd: to, value } = textarea
    const from =
      data || start < to ? start : start - ([...value.slice(0, start)].pop()?.length ?? 0)
    textarea.setRangeText(data, from, to)
    textarea.setSelectionRange(from + data.length, from + data.length)
    fireEvent(textarea, new InputEvent('input', init))
  }
  const call = (use) => act(() => void use(editorRef.current))
  return {
    ...{ doc, ytext, awareness, changes, container, textarea, call, unmount },
    rerender: (props) => rerender(element(props)),
    text: () => formatMarked(textarea),
    select: (from, to) => call((editor) => (editor.focus(), editor.setSelection(from, to))),
    type: (text) => [...text].forEach((key) => edit('insertText', key)),
    backspace: () => edit('deleteContentBackward'),
    undo: () => call((editor) => editor.undo()),
    redo: () => call((editor) => editor.redo()),
  }
}

/** Fields on documents of their own, which hear of each other only through `pass`. */
export function writers(text, count = 2, props = {}) {
  const origin = new Y.Doc()
  origin.clientID = 1
  origin.getText('body').insert(0, text)
  const first = Y.encodeStateAsUpdate(origin)
  return Array.from({ length: count }, (_, index) => writerOf(first, index, props))
}

export function pass(from, to) {
  Y.applyUpdate(to.doc, Y.encodeStateAsUpdate(from.doc, Y.encodeStateVector(to.doc)), 'network')
  const states = encodeAwarenessUpdate(from.awareness, [from.doc.clientID])
  applyAwarenessUpdate(to.awareness, states, 'network')
}

export async function exchange(...all) {
  for (const from of all) for (const to of all) if (from !== to) pass(from, to)
  await frame()
}
