import type { Meta, StoryObj } from '@storybook/react-vite'
import { useRef } from 'react'
import type { MdInputEditor } from 'mdinput'
import { MdInput } from 'mdinput'
import { markdownLint } from 'mdinput/plugins/markdown-lint'
import type { DiagnosticProvider } from './types'

const fillers: DiagnosticProvider = (text) =>
  [...text.matchAll(/\b(very|really|simply)\b/gi)].map(({ 0: word, index }) => ({
    from: index,
    to: index + word.length,
    severity: 'info',
    message: `The sentence may be stronger without “${word}”.`,
  }))

const meta = {
  title: 'MdInput/Diagnostics',
  component: MdInput,
  args: { 'aria-label': 'Post' },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const MarkdownLint: Story = {
  args: {
    diagnostics: [markdownLint()],
    defaultValue:
      '# Release notes\n\nHover over a mark, or press F8.\n\n### Fixes\n\nSee [the guide][guide], [the changes]() and the note.[^1]\n\n![](/chart.png)\n\n```sh\nnpm update',
  },
}

export const OwnProvider: Story = {
  args: { diagnostics: [fillers], defaultValue: 'It is really very quick to set up.' },
}

export const SetByTheApp: Story = {
  args: { defaultValue: 'Select some words, then press the button.' },
  render: function SetByTheApp(args) {
    const editor = useRef<MdInputEditor>(null)
    const flag = () => {
      if (!editor.current) return
      const { selectionStart: from, selectionEnd: to } = editor.current.state
      editor.current.setDiagnostics([{ from, to, severity: 'warning', message: 'Needs a source.' }])
    }
    return (
      <>
        <MdInput {...args} editorRef={editor} />
        <p>
          <button onClick={flag}>Flag the selection</button>
        </p>
      </>
    )
  },
}
