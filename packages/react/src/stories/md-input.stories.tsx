import type { Meta, StoryObj } from '@storybook/react-vite'
import { useState, type CSSProperties, type ReactElement } from 'react'
import { MdInput, useMdInput } from '../public'
import { bold, bulletList } from '@mdinput/core'
import { SAMPLE } from './sample'

const meta = {
  title: 'MdInput/Field',
  tags: ['autodocs'],
  parameters: { propsOf: 'MdInputProps' },
  component: MdInput,
  args: { 'aria-label': 'Notes', defaultValue: SAMPLE },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const Default: Story = {}

export const Growing: Story = {
  args: { defaultValue: '', placeholder: 'Grows from two rows to six', minRows: 2, maxRows: 6 },
}

export const LineNumbers: Story = { args: { lineNumbers: true, style: { maxWidth: 480 } } }

export const Dark: Story = { args: { theme: 'dark' } }

export const OwnVariables: Story = {
  args: {
    style: {
      '--md-font-family': 'Georgia, serif',
      '--md-font-size': '17px',
      '--md-radius': '2px',
    } as CSSProperties,
  },
}

export const SmartKeys: Story = {
  args: {
    autoPair: true,
    defaultValue: '1. Press Enter here\n2. Press Tab here\n3. Type ( or ** here: ',
  },
}

export const RightToLeft: Story = {
  args: { dir: 'rtl', lang: 'ar', defaultValue: '## مرحبا\n\n- نص **غامق** مع `code`' },
}

export const LengthLimit: Story = {
  args: { defaultValue: 'Too full for bold markers.', maxLength: 28, showCount: true },
}

export const ReadOnly: Story = { args: { readOnly: true } }

export const InAForm: Story = {
  render: function InAForm(args): ReactElement {
    const [sent, setSent] = useState('')
    return (
      <form
        style={{ display: 'grid', gap: 12 }}
        onSubmit={(event) => {
          event.preventDefault()
          setSent(String(new FormData(event.currentTarget).get('notes')))
        }}
      >
        <MdInput {...args} name="notes" required />
        <div>
          <button>Send</button> <button type="reset">Reset</button>
        </div>
        <output style={{ whiteSpace: 'pre-wrap' }}>{sent}</output>
      </form>
    )
  },
}

export const HookOnly: Story = {
  render: function HookOnly(): ReactElement {
    const editor = useMdInput({ defaultValue: SAMPLE, 'aria-label': 'Notes', rows: 14 })
    return (
      <div style={{ display: 'grid', gap: 8 }}>
        <div>
          <button onClick={() => editor.run(bold)} aria-pressed={editor.active.has('bold')}>
            Bold
          </button>{' '}
          <button onClick={() => editor.run(bulletList)}>List</button>{' '}
          <button onClick={editor.undo} disabled={!editor.canUndo}>
            Undo
          </button>
        </div>
        <textarea {...editor.textareaProps} />
        Line {editor.cursor.line}, column {editor.cursor.column}
      </div>
    )
  },
}
