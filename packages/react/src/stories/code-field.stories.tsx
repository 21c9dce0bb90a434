import type { Meta, StoryObj } from '@storybook/react-vite'
import { CodeInput } from 'mdinput/code'
import { MdPreview } from 'mdinput/preview'
import githubLight from '../../../highlight/src/themes/github-light.css?raw'
import oneDark from '../../../highlight/src/themes/one-dark.css?raw'
import tokyoNight from '../../../highlight/src/themes/tokyo-night.css?raw'

const CODE = `// Millimetres since Monday
export function total(readings, since = 0) {
  const recent = readings.filter(({ day }) => day >= since)
  return \`\${recent.reduce((sum, { mm }) => sum + mm, 0)} mm\`
}`

export default {
  title: 'Code field',
  tags: ['autodocs'],
  parameters: { propsOf: 'CodeInputProps' },
  component: CodeInput,
  args: {
    'aria-label': 'Code',
    language: 'js',
    defaultValue: CODE,
    lineNumbers: true,
    currentLine: true,
  },
} satisfies Meta<typeof CodeInput>

type Story = StoryObj<typeof CodeInput>

export const JavaScript: Story = {}

const themed = (css: string): Story => ({
  render: (args) => (
    <div style={{ display: 'grid', gap: 16 }}>
      <style>{css}</style>
      <CodeInput {...args} />
      <MdPreview
        style={{ padding: 16 }}
        value={`A [link](#) and **code**:\n\n~~~js {3}\n${CODE}\n~~~`}
      />
    </div>
  ),
})

export const GitHubLight = themed(githubLight)
export const OneDark = themed(oneDark)
export const TokyoNight = themed(tokyoNight)
