'use client'
import { Popup, useEditorState, type EditorHandle, type Extension } from 'mdinput'
import { useEffect, useState, type ReactElement } from 'react'
import { Completer, type InlineCompletionOptions } from './inline-completion/completer'
import { useLatest } from './shared/hooks'
import { listen } from './shared/listen'

export type { InlineCompletionOptions }
export type { TextSource } from './shared/text-source'

function Completions(props: {
  editor: EditorHandle
  options: InlineCompletionOptions
}): ReactElement {
  const { editor } = props
  const options = useLatest(props.options)
  const [floating, float] = useState('')
  const [completer] = useState(() => new Completer(editor, options, float))
  const [element, givesWay] = useEditorState(
    editor,
    (editor) => [editor.element, editor.isSuggesting || editor.isReadOnly] as const,
  )

  useEffect(() => {
    if (givesWay) completer.dismiss()
  }, [completer, givesWay])

  useEffect(() => {
    const dismiss = (): void => completer.dismiss()
    const stops = [
      element && listen(element, ['blur', 'compositionstart'], dismiss),
      editor.subscribe((update) => completer.follow(update)),
      editor.onKey((event) => completer.onKey(event)),
      editor.onSend(dismiss),
    ]
    return () => {
      for (const stop of stops) stop?.()
      dismiss()
    }
  }, [editor, element, completer])
  return (
    <Popup
      editor={editor}
      at={floating ? editor.state.selectionEnd : null}
      className="md-completion"
      aria-hidden
      onClick={() => completer.take()}
    >
      {floating}
    </Popup>
  )
}

/** Shows grey text at the caret after a pause. Tab takes it, Mod+ArrowRight takes a word, and Escape dismisses it. */
export function inlineCompletion(options: InlineCompletionOptions): Extension {
  if (typeof options?.complete !== 'function')
    throw new TypeError('mdinput: inlineCompletion() needs a `complete` function.')
  return {
    name: 'inlineCompletion',
    render: (editor) => <Completions {...{ editor, options }} />,
  }
}
