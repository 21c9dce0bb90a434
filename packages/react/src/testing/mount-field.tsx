import { act, fireEvent, render } from '@testing-library/react'
import { StrictMode, useState } from 'react'
import { formatMarked, parseMarked } from '../../../core/src/testing/marked.js'
import { MdInput, type MdInputEditor, type MdInputProps } from '../public'

/** How a parent treats a change. By default it takes it at once. */
export type Answer = (text: string, set: (text: string) => void) => void

type Options = MdInputProps & { answer?: Answer; uncontrolled?: boolean }

/** Edits as a browser does: `beforeinput`, then a write that passes no setter, then `input`. */
export function edit(textarea: HTMLTextAreaElement, inputType: string, data: string | null = null) {
  const init = { bubbles: true, inputType, data }
  if (!fireEvent(textarea, new InputEvent('beforeinput', { ...init, cancelable: true }))) return
  let { selectionStart: from, selectionEnd: to } = textarea
  if (from === to && inputType === 'deleteContentBackward') from = Math.max(0, from - 1)
  if (from === to && inputType === 'deleteContentForward') to++
  textarea.setRangeText(data ?? '', from, to, 'end')
  // jsdom leaves the caret where the removed text ended.
  textarea.setSelectionRange(from + (data?.length ?? 0), from + (data?.length ?? 0))
  fireEvent(textarea, new InputEvent('input', init))
}

/** Mounts a focused MdInput under StrictMode. `‸` is the caret and `«…»` the selection. */
export function mountField(marked: string, options: Options = {}) {
  const { value: start, selectionStart, selectionEnd } = parseMarked(marked)
  const editorRef = { current: null as MdInputEditor | null }
  const changes: string[] = []
  let setValue: (text: string | null | undefined) => void

  function Parent({ answer = (text, set) => set(text), uncontrolled, ...props }: Options) {
    const [value, set] = useState<string | null | undefined>(start)
    setValue = set
    const onValueChange = (text: string) => {
      changes.push(text)
      answer(text, set)
    }
    const text = uncontrolled ? { defaultValue: start } : { value }
    return <MdInput {...{ editorRef, onValueChange }} {...text} {...props} />
  }

  const view = render(<Parent {...options} />, { wrapper: StrictMode })
  const textarea = view.container.querySelector('textarea')!
  const select = (from: number, to = from) =>
    act(() => {
      textarea.setSelectionRange(from, to)
      textarea.dispatchEvent(new Event('select'))
    })
  act(() => textarea.focus())
  select(selectionStart, selectionEnd)

  return {
    textarea,
    changes,
    select,
    root: view.container.firstElementChild as HTMLElement,
    unmount: view.unmount,
    get editor() {
      return editorRef.current!
    },
    get overlay() {
      return view.container.querySelector('pre')!
    },
    text: () => formatMarked(textarea),
    rerender: (props: Options) => view.rerender(<Parent {...options} {...props} />),
    setValue: (text: string | null | undefined) => act(() => setValue(text)),
    type: (text: string) => [...text].forEach((key) => edit(textarea, 'insertText', key)),
    /** True if the key was left to the browser. */
    press: (key: string, init: KeyboardEventInit = {}) => {
      const native = fireEvent.keyDown(textarea, { key, ...init })
      fireEvent.keyUp(textarea, { key, ...init })
      return native
    },
    call<Result>(use: (editor: MdInputEditor) => Result): Result {
      let result: Result
      act(() => void (result = use(editorRef.current!)))
      return result!
    },
    undo: () => act(() => editorRef.current!.undo()),
    redo: () => act(() => editorRef.current!.redo()),
  }
}
