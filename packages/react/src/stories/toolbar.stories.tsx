import { wrap } from '@mdinput/core'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { commands, defaultToolbar, headingMenu, MdInput } from '../public'

const meta = {
  title: 'MdInput/Toolbar',
  component: MdInput,
  args: { 'aria-label': 'Comment', defaultValue: 'Select some words and press a button.' },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const Reordered: Story = {
  args: { toolbar: ['undo', 'redo', '|', 'link', 'bold', 'footnote'] },
}

const key = { id: 'key', label: 'Key', shortcut: 'Mod+Shift+K', style: wrap('<kbd>', '</kbd>') }

export const OwnCommand: Story = { args: { toolbar: [...defaultToolbar, '|', key] } }

export const Overflowing: Story = { args: { style: { width: 300 } } }

export const Menus: Story = {
  args: {
    toolbar: [headingMenu, 'bold', { id: 'insert', label: 'Insert', items: ['table', 'divider'] }],
  },
}

export const BelowWithFooter: Story = {
  args: { toolbarPosition: 'bottom', showCount: true, footer: <button type="button">Send</button> },
}

export const Replaced: Story = {
  args: {
    toolbar: (editor) => (
      <button type="button" style={{ margin: 8 }} onClick={() => editor.run(commands.bold.style)}>
        Make it bold
      </button>
    ),
  },
}

export const Off: Story = { args: { toolbar: false } }

export const Rebound: Story = { args: { keymap: { 'Mod+K': null, 'Mod+J': 'link' } } }

export const OwnLabels: Story = {
  args: {
    toolbar: ['bold', 'italic'],
    labels: { toolbar: 'Formato', bold: 'Negrita', italic: 'Cursiva' },
  },
}
