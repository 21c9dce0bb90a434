import { MdInput, useMdInput } from 'mdinput'
import { bold, type Styler } from 'mdinput/core'

const shout: Styler = (state) => ({ ...state, selection: state.selection.toUpperCase() })

export function Fields() {
  const editor = useMdInput({ defaultValue: '' })
  return (
    <>
      <MdInput value="" onValueChange={(text) => text.trim()} />
      <textarea {...editor.textareaProps} />
      <button onClick={() => editor.run(editor.active.has('bold') ? shout : bold)} />
      {/* @ts-expect-error Types that had decayed to `any` would accept this. */}
      <MdInput onValueChange={(text: number) => text} />
    </>
  )
}
