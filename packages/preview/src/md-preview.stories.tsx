import type { Meta, StoryObj } from '@storybook/react-vite'
import { MdPreview, type MdPreviewProps } from 'mdinput/preview'
import { useState } from 'react'

export default {
  title: 'Preview/MdPreview',
  tags: ['autodocs'],
  parameters: { propsOf: 'MdPreviewProps' },
  component: MdPreview,
  args: { style: { maxWidth: '46rem', padding: '1.5rem' } },
} satisfies Meta<typeof MdPreview>

type Story = StoryObj<typeof MdPreview>

export const Prose: Story = {
  args: {
    value: `# Field notes

Markdown with **bold**, *italic*, ~~struck~~ and <u>underlined</u> text, \`code\`, a
[link](#results), a key such as <kbd>Ctrl</kbd> and a footnote.[^1] **提醒：**明天开会。

> A quotation keeps a quiet voice.

1. Soak the beans
   - overnight, or
   - for an hour in hot water
2. Simmer them

## Results

| Variety | Days | Yield |
| :------ | ---: | ----: |
| Borlotti | 70 | 1.4 kg |
| Runner | 85 | 2.1 kg |

<details><summary>Method</summary>

Two rows of each, watered *twice a week*.

</details>

[^1]: Footnotes gather at the end.`,
  },
}

export const Alerts: Story = {
  args: {
    value: `> [!NOTE]
> Drafts are kept for thirty days.

> [!TIP]
> Paste cells from a spreadsheet to get a table.

> [!IMPORTANT]
> Publishing notifies every subscriber.

> [!WARNING]
> Renaming a page breaks links to it.

> [!CAUTION]
> A deleted page cannot be restored.`,
  },
}

export const CodeBlocks: Story = {
  args: {
    value: `~~~ts:greet.ts {2-3} showLineNumbers=8
export function greet(name: string): string {
  // The fence's info string marks these two lines.
  const hour = new Date().getHours()
  return hour < 12 ? \`Good morning, \${name}\` : 'Hello'
}
~~~

~~~diff-js title="A change, coloured as JavaScript"
 const retries = 3
-await fetch(url)
+await fetch(url, { signal })
~~~

~~~console
$ npm install mdinput
added 1 package in 2s
~~~`,
  },
}

function TaskList(props: MdPreviewProps) {
  const [text, setText] = useState('- [x] Write\n- [ ] Review\n  - [ ] Spelling\n- [ ] Publish')
  const toggle = (offset: number, checked: boolean) =>
    setText(text.slice(0, offset) + (checked ? 'x' : ' ') + text.slice(offset + 1))
  return <MdPreview {...props} value={text} onTaskToggle={toggle} />
}

export const Tasks: Story = { render: (args) => <TaskList {...args} /> }

export const OwnComponents: Story = {
  args: {
    value: 'This [link](https://example.com) opens in a new tab.',
    components: {
      a: ({ node: _node, ...props }) => <a {...props} target="_blank" rel="noreferrer" />,
    },
  },
}

export const Streaming: Story = {
  args: {
    streaming: true,
    value:
      'Tags such as List<String> stay text.\n\n| Still | Arriving |\n|-|-|\n| a row | and a **bold spa',
  },
}
