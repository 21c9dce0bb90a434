import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput } from 'mdinput'

const meta = {
  title: 'MdInput/Paste',
  component: MdInput,
  args: {
    'aria-label': 'Notes',
    placeholder: 'Copy some of the page above, and paste it here',
    minRows: 10,
  },
  render: (args) => (
    <>
      <h2>Spring planting</h2>
      <p>
        Sow <strong>after the last frost</strong>, and water <em>lightly</em>.
      </p>
      <table cellPadding={4}>
        <thead>
          <tr>
            <th>Seed</th>
            <th>Depth</th>
          </tr>
        </thead>
        <tbody>
          <tr>
            <td>Peas</td>
            <td>4 cm</td>
          </tr>
        </tbody>
      </table>
      <p>Or select a word below, and paste this over it: https://example.com/seeds</p>
      <MdInput {...args} />
    </>
  ),
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const Smart: Story = {}

export const Plain: Story = { args: { smartPaste: false } }
