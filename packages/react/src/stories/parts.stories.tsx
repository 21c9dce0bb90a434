import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState, type ReactElement, type ReactNode } from 'react'
import { MdInput, Popup, Toolbar } from '../public'
import type { EditorHandle, PopupProps, ToolbarProps } from '../public'

function Beside({
  children,
}: {
  children: (editor: EditorHandle | null) => ReactNode
}): ReactElement {
  const [editor, setEditor] = useState<EditorHandle | null>(null)
  return (
    <>
      {children(editor)}
      <MdInput
        aria-label="Notes"
        defaultValue={'\n\nSow the peas early.'}
        toolbar={false}
        editorRef={setEditor}
      />
    </>
  )
}

export default { title: 'MdInput/Parts' } satisfies Meta

export const ToolbarAlone: StoryObj<Omit<ToolbarProps, 'editor'>> = {
  parameters: { propsOf: 'ToolbarProps' },
  args: { theme: 'page' },
  render: (args) => <Beside>{(editor) => <Toolbar {...args} editor={editor} />}</Beside>,
}

export const PopupAtAPosition: StoryObj<Omit<PopupProps, 'editor'>> = {
  parameters: { propsOf: 'PopupProps' },
  args: { at: 10, side: 'below', gap: 0, children: 'Which kind?' },
  render: (args) => <Beside>{(editor) => <Popup {...args} editor={editor} />}</Beside>,
}
