import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdInput } from 'mdinput'
import { emojiSuggestions } from 'mdinput/plugins/emoji-suggestions'
import { languageSuggestions } from 'mdinput/plugins/language-suggestions'
import { slashMenu } from 'mdinput/plugins/slash-menu'
import type { Completion, CompletionProvider } from 'mdinput'

const TEAMS = [
  { label: 'design', detail: 'Design team' },
  { label: 'docs', detail: 'Documentation' },
  { label: 'security', detail: 'Security response' },
  { label: 'support', detail: 'Customer support' },
]

const teams: CompletionProvider = {
  trigger: '@',
  complete: ({ query }) => TEAMS.filter(({ label }) => label.startsWith(query.toLowerCase())),
}

type Topic = Completion & { colour: string }

const TOPICS: Topic[] = [
  { label: 'bug', colour: '#e5484d' },
  { label: 'feature', colour: '#30a46c' },
  { label: 'question', colour: '#8e4ec6' },
]

/** Stands in for a server. */
const topics: CompletionProvider<Topic> = {
  trigger: '#',
  debounce: 100,
  async complete({ query }) {
    await new Promise((resolve) => setTimeout(resolve, 200))
    return TOPICS.filter(({ label }) => label.includes(query))
  },
  render: ({ label, colour }) => (
    <>
      <span style={{ width: 10, height: 10, borderRadius: 3, background: colour }} />
      {label}
    </>
  ),
}

const meta = {
  title: 'MdInput/Suggestions',
  component: MdInput,
  args: { 'aria-label': 'Comment' },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

const typing =
  (text: string): Story['play'] =>
  async ({ canvas, userEvent }) => {
    await userEvent.type(canvas.getByRole('textbox'), text)
    await canvas.findByRole('listbox', {}, { timeout: 10_000 })
  }

export const Mentions: Story = { args: { completions: [teams] }, play: typing('Thanks, @') }

export const AsyncWithOwnRows: Story = {
  args: { completions: [topics] },
  play: typing('Filed as #'),
}

export const Emoji: Story = {
  args: { completions: [emojiSuggestions()] },
  play: typing('Shipped :ta'),
}

export const FenceLanguages: Story = {
  args: { completions: [languageSuggestions()] },
  play: typing('```j'),
}

export const SlashMenu: Story = { args: { completions: [slashMenu()] }, play: typing('/') }
