import type { Meta, StoryObj } from '@storybook/react-vite'
import 'katex/dist/katex.min.css'
import { asides } from 'mdinput/plugins/asides'
import { breaks } from 'mdinput/plugins/breaks'
import { embeds } from 'mdinput/plugins/embeds'
import { emoji } from 'mdinput/plugins/emoji'
import { frontmatter } from 'mdinput/plugins/frontmatter'
import { imageZoom } from 'mdinput/plugins/image-zoom'
import { layout } from 'mdinput/plugins/layout'
import { math } from 'mdinput/plugins/math'
import { mermaid } from 'mdinput/plugins/mermaid'
import { type Rule, type RuleProps, rules } from 'mdinput/plugins/rules'
import { MdPreview, type PreviewPlugin } from 'mdinput/preview'
import { blockSyntax, inlineSyntax } from 'mdinput/syntax'
import { useState } from 'react'

export default {
  title: 'Preview/Plugins',
  component: MdPreview,
  args: { style: { maxWidth: '46rem', padding: '1.5rem' } },
  argTypes: { plugins: { control: false } },
} satisfies Meta<typeof MdPreview>

type Story = StoryObj<typeof MdPreview>

const story = (plugin: PreviewPlugin, value: string): Story => ({
  args: { value },
  render: (args) => <MdPreview {...args} plugins={[plugin]} />,
})

export const Formulas: Story = story(
  math(),
  String.raw`The roots of $ax^2 + bx + c$ are below, and the book costs $5 or $6.

$$
x = \frac{-b \pm \sqrt{b^2 - 4ac}}{2a}
$$

A mistake stays where it is: $\sqrt{$`,
)

export const Mermaid: Story = story(
  mermaid(),
  `~~~mermaid
flowchart LR
  Draft --> Review{Approved?}
  Review -- yes --> Publish
  Review -- no --> Draft
~~~`,
)

export const Breaks: Story = story(breaks(), 'Each line\nends where\nthe writer ended it.')

export const Frontmatter: Story = story(
  frontmatter({ show: true }),
  '---\ntitle: Growing beans\ntags: [garden, summer]\ndraft: false\n---\n\nThe text starts here.',
)

export const Emoji: Story = story(emoji(), 'Shipped :tada: :+1: but not in code: `:tada:`')

const PICTURE =
  'data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mOw9r/xHwAFbwJiBCQ3bwAAAABJRU5ErkJggg=='

export const ImageZoom: Story = story(
  imageZoom(),
  `Click the picture, or focus it and press Enter.\n\n<img src="${PICTURE}" alt="A teal square" width="120">`,
)

export const Asides: Story = story(
  asides(),
  `:::note
An aside holds **any** Markdown.
:::

:::warning Before you upgrade
1. Back up the database.
2. Stop the workers.
:::`,
)

export const Embeds: Story = story(
  embeds({ role: 'member', tags: { twitch: { roles: ['staff'] } } }),
  `{% youtube aqz-KE-bpKQ %}

{% spotify spotify:track:4uLU6hMCjMI75M1A2tKUQC %}

{% github facebook/react %}
{% embed https://en.wikipedia.org/wiki/Markdown %}

Thanks to {% user ana %} for the {% tag gardening %} tips.

{% youtube oops %}

{% twitch somebody %}`,
)

function Spoiler({ children }: RuleProps) {
  const [shown, setShown] = useState(false)
  return shown ? (
    children
  ) : (
    <button type="button" onClick={() => setShown(true)}>
      Show spoiler
    </button>
  )
}

const ownRules: Rule[] = [
  { pattern: /==(.+?)==/, render: ({ children }) => <mark>{children}</mark> },
  { pattern: /\|\|(.+?)\|\|/, render: Spoiler },
]

export const Rules: Story = story(
  rules(ownRules),
  '==Marked **text**==, and the ending: ||it was a dream||',
)

const SHAPE = `data:image/png;base64,iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mOMXb7kPwAFyAKpJ1oGNgAAAABJRU5ErkJggg==`

export const Layout: Story = story(
  layout(),
  `::: center
## The spring plan

{color:green}Sown{color}, {color:orange}late{color} or {color:red}lost{color}, and {background:yellow}what to do next{background}
:::

::: justify
<img src="${SHAPE}" alt="A blue square" width="96" height="96">{float:left} The north bed has had
fourteen millimetres of rain since Monday, which is enough for the beans and too much for the
tomatoes. Keep the cloches on until the wind turns, and lift them for an hour at noon so that the
leaves can dry.
:::

::: columns
::: column 4
::: background green
**Sow**

- Beans
- Radishes
:::
:::
::: column 8
::: background blue
**Water**

Only the pots, and only in the morning.
:::
:::
:::`,
)

const ownSyntax = [
  inlineSyntax({ name: 'mark', open: '==', close: '==', content: 'markdown', render: 'mark' }),
  inlineSyntax({
    name: 'wiki',
    open: '[[',
    close: ']]',
    content: 'literal',
    atomic: true,
    render: ({ text }) => <a href={`#${encodeURIComponent(text)}`}>{text}</a>,
  }),
  blockSyntax({
    name: 'quiet',
    open: ':::quiet',
    close: ':::',
    content: 'markdown',
    render: ({ children }) => <div style={{ fontSize: '0.875em' }}>{children}</div>,
  }),
]

export const OwnSyntax: Story = {
  args: {
    value:
      'Sow ==**before** May==, as [[Garden plan]] says.\n\n:::quiet\nBut a == b and c == d.\n:::',
  },
  render: (args) => <MdPreview {...args} plugins={ownSyntax} />,
}
