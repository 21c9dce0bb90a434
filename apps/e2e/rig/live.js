export const PICTURE = 'data:image/gif;base64,R0lGODlhAQABAAAAACH5BAEKAAEALAAAAAABAAEAAAICTAEAOw=='

/** Something of every kind that MdLive formats in place. */
export const SAMPLER = `# Title with \`code\`

Some **bold**, _italic_, ~~struck~~ and [linked](https://example.com/a/long/way/down "Title") words, and then enough of them \\* to wrap &amp; fill a row or <kbd>two</kbd>.[^1]

Underlined
----------

- One
  - Nested **deep**
- [x] Done

1. First
1. Second

> Quoted
> > Twice

> [!NOTE]
> Take note.

:::tip Own title
Aside
:::

---

\`\`\`js
let a = 1
\`\`\`

    indented

| Name | Size |
| :--- | ---: |
| [a](https://example.com/table) | **1** |

[^1]: A note.
`

/** Ways to drive the `live` fixture. */
export const liveIn = (page) => ({
  open: (marked, props) => page.openField(marked, props, 'live'),
  /** The lines as the writer sees them. */
  lines: () =>
    page.evaluate(() => [...document.querySelectorAll('.cm-line')].map((line) => line.textContent)),
  textsOf: (css) =>
    page.evaluate((css) => [...document.querySelectorAll(css)].map((it) => it.textContent), css),
  changes: () => page.evaluate(() => window.changes),
  /** The middle of the character at a position, in the window. */
  pointAt: (at) =>
    page.evaluate((at) => {
      const { left, right, top, bottom } = window.liveView().coordsForChar(at)
      return [Math.round(left + (right - left) / 4), Math.round((top + bottom) / 2)]
    }, at),
})
