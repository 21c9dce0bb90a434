import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState, type ReactElement } from 'react'
import { MdInput, Popup, Toolbar, useEditorState } from '../public'
import type { EditorHandle, Extension } from '../public'

function LinkAddress({ editor }: { editor: EditorHandle }): ReactElement | null {
  const link = useEditorState(editor, (now) => now.link)
  return (
    <Popup editor={editor} at={link} style={{ padding: '4px 8px' }}>
      {link?.url}
    </Popup>
  )
}

const linkAddress: Extension = { name: 'link-address', View: LinkAddress }

const marks: Extension = {
  name: 'marks',
  commands: [
    {
      id: 'mark',
      label: 'Mark',
      run({ state, track }) {
        track(state.selectionStart, state.selectionEnd, { className: 'md-match', widget: ' 📌' })
      },
    },
  ],
}

const TEXT = 'Select some words and mark them, then edit around them.\n\nOr go into [a link](/a).'

function Extended(): ReactElement {
  const [editor, setEditor] = useState<EditorHandle | null>(null)
  return (
    <>
      <Toolbar editor={editor} />
      <MdInput
        aria-label="Text"
        defaultValue={TEXT}
        editorRef={setEditor}
        extensions={[marks, linkAddress]}
        toolbar={false}
      />
    </>
  )
}

export default { title: 'Extensions', component: Extended } satisfies Meta

export const OutsideToolbar: StoryObj = {}
