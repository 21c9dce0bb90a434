import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput } from 'mdinput'

const meta = {
  title: 'MdInput/Find and replace',
  component: MdInput,
  args: {
    'aria-label': 'Recipe',
    toolbar: ['bold', 'italic', 'link', '|', 'find'],
    keymap: { 'Mod+F': 'find' },
    defaultValue:
      '# Butter biscuits\n\nCream the **butter** with the sugar, then add the buttermilk.\n\n- 200 g butter\n- 100 g sugar',
  },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const Closed: Story = {}

export const Searching: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Find and replace' }))
    const box = await canvas.findByRole('textbox', { name: 'Find' }, { timeout: 10_000 })
    await userEvent.type(box, 'butter{Enter}')
  },
}
