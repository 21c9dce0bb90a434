import type { PreviewPlugin } from '../options'
import { asides } from '../plugins/asides'
import { embeds } from '../plugins/embeds'
import { emoji } from '../plugins/emoji'
import { frontmatter } from '../plugins/frontmatter'
import { imageZoom } from '../plugins/image-zoom'
import { math } from '../plugins/math'
import { mermaid } from '../plugins/mermaid'
import { type Rule, rules } from '../plugins/rules'

const someRules: Rule[] = [
  { pattern: /==(.+?)==/, render: ({ children }) => <mark>{children}</mark> },
  { open: /^::: ?center$/, render: ({ children }) => <div className="center">{children}</div> },
]

/** All but `breaks`, which changes what plain Markdown means. */
export const everyPlugin = (): PreviewPlugin[] => [
  frontmatter({ show: true }),
  math(),
  mermaid(),
  emoji(),
  imageZoom(),
  asides(),
  embeds(),
  rules(someRules),
]
