import type { Meta, StoryObj } from '@storybook/react-vite'
import type { ReactElement } from 'react'
import { MdInput } from '../public'

const meta = {
  title: 'MdInput/Highlighting',
  component: MdInput,
  args: {
    'aria-label': 'Post',
    defaultValue:
      '---\ntitle: Sums\n---\n\n```python\ndef total(xs):\n    return sum(xs) + 1\n```\n\n```unheard-of\nstays plain\n```',
  },
} satisfies Meta<typeof MdInput>

export default meta

type Story = StoryObj<typeof meta>

export const Prism: Story = {}

export const Off: Story = { args: { highlight: false } }

const withShiki =
  (theme: string) =>
  async (code: string, lang: string): Promise<string> => {
    const { codeToHtml } = await import('shiki/bundle/web')
    return codeToHtml(code, { lang, theme })
  }
const shiki = {
  light: withShiki('github-light-high-contrast'),
  dark: withShiki('github-dark-high-contrast'),
}

export const Shiki: Story = {
  render: (args): ReactElement => (
    <MdInput {...args} highlight={args.theme === 'dark' ? shiki.dark : shiki.light} />
  ),
}

const withHighlightJs = async (code: string, language: string): Promise<string> => {
  const { default: hljs } = await import('highlight.js/lib/common')
  return hljs.highlight(code, { language: hljs.getLanguage(language) ? language : 'text' }).value
}

/** highlight.js gives classes, so the page supplies their colours. */
export const HighlightJs: Story = {
  name: 'highlight.js',
  render: (args): ReactElement => (
    <>
      <style>{`
        .hljs-keyword { color: light-dark(#a3195b, #ff9ac5) }
        .hljs-title, .hljs-built_in, .hljs-number { color: light-dark(#075985, #7dd3fc) }
      `}</style>
      <MdInput {...args} highlight={withHighlightJs} />
    </>
  ),
}
