import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdLive } from './md-live'

const DIARY = `# Coast path

Walked **12 km** with the wind _behind_, by the [tide table](https://example.com/tides).

- [x] Fill the bottles
- [ ] Dry the tent

> [!WARNING]
> The causeway floods two hours before high water.
`

const TABLE = `| Day | From      | Distance |
| :-- | :-------- | -------: |
| 1   | The ferry |    12 km |
| 2   | The point |    17 km |
`

const meta = {
  title: 'MdLive',
  tags: ['autodocs'],
  parameters: { propsOf: 'MdLiveProps' },
  component: MdLive,
  args: { 'aria-label': 'Diary', defaultValue: DIARY },
} satisfies Meta<typeof MdLive>

export default meta

type Story = StoryObj<typeof meta>

export const Document: Story = {}

/** Click a cell for the controls of its row and column. Drag across cells to copy or clear them. */
export const Table: Story = { args: { defaultValue: `Stages:\n\n${TABLE}` } }

export const SourceFirst: Story = { args: { defaultView: 'source' } }

export const ReadOnly: Story = { args: { readOnly: true, tools: [] } }

export const CommentBox: Story = {
  args: {
    defaultValue: '',
    placeholder: 'Leave a comment',
    minRows: 3,
    tools: [],
    toolbar: ['bold', 'italic', 'link', 'taskList'],
    toolbarPosition: 'bottom',
    footer: <button type="button">Send</button>,
  },
}

export const InAForm: Story = {
  args: { required: true, name: 'diary', defaultValue: '' },
  render: (args) => (
    <form onSubmit={(event) => event.preventDefault()}>
      <MdLive {...args} />
      <p>
        <button>Submit</button> <button type="reset">Reset</button>
      </p>
    </form>
  ),
}
