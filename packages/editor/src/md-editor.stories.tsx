import { ja } from 'mdinput/locales/ja'
import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdEditor } from './md-editor'

const section = (day: number): string => `## Day ${day}

Walked **${8 + day} km** along the coast, with the wind ${day % 2 ? 'behind' : 'ahead'}.

- [x] Fill the bottles
- [ ] Dry the tent
`

const meta = {
  title: 'MdEditor',
  tags: ['autodocs'],
  parameters: { propsOf: 'MdEditorProps' },
  component: MdEditor,
  args: { 'aria-label': 'Diary', defaultValue: `# Coast path\n\n${section(1)}` },
} satisfies Meta<typeof MdEditor>

export default meta

type Story = StoryObj<typeof meta>

/** Drag the corner: the editor splits when it is wide enough. */
export const Auto: Story = {
  render: (args) => (
    <div style={{ maxWidth: '100%', padding: 8, overflow: 'auto', resize: 'horizontal' }}>
      <MdEditor {...args} />
    </div>
  ),
}

export const Tabs: Story = { args: { mode: 'tab' } }

export const PreviewFirst: Story = { args: { mode: 'tab', defaultTab: 'preview' } }

export const LinkedScroll: Story = {
  args: {
    mode: 'split',
    style: { height: 420 },
    defaultValue: Array.from({ length: 20 }, (_, index) => section(index + 1)).join('\n'),
  },
}

const pressing = (tool: string): Story => ({
  ...LinkedScroll,
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: tool }))
  },
})

export const Outline: Story = { ...pressing('Outline') }

export const CheatSheet: Story = { ...pressing('Cheat sheet') }

export const FullScreen: Story = { ...pressing('Full screen') }

export const Plain: Story = {
  args: { mode: 'tab', tools: [], toolbar: ['bold', 'italic', 'link'] },
}

export const InAForm: Story = {
  args: { mode: 'tab', required: true, name: 'diary', defaultValue: '' },
  render: (args) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <MdEditor {...args} />
      <p>
        <button>Submit</button> <button type="reset">Reset</button>
      </p>
    </form>
  ),
}

export const Translated: Story = { args: { mode: 'tab', labels: ja, lang: 'ja' } }
