/** Every kind of token, and lines long enough to wrap. */
export const MARKDOWN = `---
title: Release notes
---

# A heading with \`code\` in it

Some **bold**, _italic_ and ~~struck~~ words, a [link](https://example.com/a) and <kbd>HTML</kbd> &amp; a sentence that goes on for long enough to wrap around, **with a bold run that also goes across the end of the line**, and on.

> - [x] a task in a quote
> 1. a number

| Left | Right |
| ---- | ----: |
| a    |     1 |

\`\`\`js
const total = items.map((item) => item.price * 1.2) // with tax
\`\`\`

![An image](a.png "title")
`

/** About `length` characters in which no two paragraphs look alike. */
export function longText(length) {
  let text = ''
  for (let n = 0; text.length < length; n++) {
    text += `## Part ${n}\n\n${`Words **${n}** and \`more\` of them. `.repeat(1 + (n % 11))}\n\n`
    if (n % 7 === 0) text += `\`\`\`js\nlet part = ${n}\n\`\`\`\n\n`
  }
  return `${text}The end`
}
